import { sharedKey } from './symbols';

/** Raise this whenever a record, or anything else that is kept under a private key, changes. */
const layout = 4;

/** A key that all copies of this version agree on, and that no version with another layout knows. */
export function privateKey(name: string): symbol {
  return sharedKey(`event-target-tree.${name}.${layout}`);
}
