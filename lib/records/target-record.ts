// All of a target's state is in one record under a symbol key, which survives freezing and proxies.
import { firstFieldCheck } from './dialect';
import { mixinKey, proxySentinel, targetKey, unwrapped } from './keys';
import { notATarget } from './not-a-target';
import type { TargetRecord } from './types/target';

interface Keyed {
  readonly [targetKey]?: TargetRecord;
  readonly [mixinKey]?: () => TargetRecord | undefined;
}

export function createTargetRecord(owner: object): TargetRecord {
  return {
    proxySentinel,
    owner,
    firstList: null,
    otherLists: null,
    anyList: undefined,
    captureCount: 0,
    parent: null,
    childCount: 0,
    shadow: null,
    fieldCheck: firstFieldCheck,
  };
}

/** Makes `object` a target, unless it is one. */
export function initializeTarget(object: object): void {
  if (targetKey in object && unwrapped(object, targetKey)) return;
  // It is not enumerable, so that a spread copy does not get it. It is not writable, so that valtio does not put a
  // proxy in its place. It is configurable, or the engine would refuse a proxy that wraps it.
  Object.defineProperty(object, targetKey, { value: createTargetRecord(object), configurable: true });
}

/** The record of a target, or of a proxy of one. An object that only inherits from a target has none. */
export function findTargetRecord(value: unknown): TargetRecord | undefined {
  const object = Object(value) as Keyed;
  const own = unwrapped(object, targetKey) as TargetRecord | undefined;
  if (own) return own;
  return object[mixinKey] && object[mixinKey]();
}

/** The same, for a value that has to be a target. `argument` names it in the error. */
export function targetRecordOf(value: unknown, argument: string): TargetRecord {
  // A plain read is several times as fast as a descriptor, and is right for all but proxies, heirs and a first use.
  const found = (value as Keyed | null | undefined)?.[targetKey];
  if (found !== undefined && found.proxySentinel === proxySentinel && found.owner === value) return found;
  return findTargetRecord(value) || notATarget(value, argument);
}

/** Null unless the target is a shadow root. */
export function shadowHostOf(targetRecord: TargetRecord): object | null {
  return targetRecord.shadow ? targetRecord.shadow.host : null;
}

export function isShadowRootOf(root: TargetRecord, host: TargetRecord): boolean {
  const actualHost = shadowHostOf(root);
  return actualHost !== null && targetRecordOf(actualHost, 'host') === host;
}
