import { readdirSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const changedAt = (path) => statSync(inCheckout(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

let isFresh = false;

/** Throws if the source has changed since dist/ was built. */
export function requireFreshBuild() {
  if (isFresh) return;
  // This is the last file that a build writes.
  const builtAt = changedAt('dist/es5/all.min.js');
  const changed = readdirSync(inCheckout('lib'), { recursive: true }).find(
    (file) => file.endsWith('ts') && changedAt(`lib/${file}`) > builtAt,
  );
  if (changed) throw new Error(`This needs dist/, which is missing or older than lib/${changed}. Run npm run build`);
  isFresh = true;
}
