// A target and a proxy of it are one target, since they share a record. Events go to whichever the engine named.
import { type Ref, weakly } from '../../host/weak';
import { targetRecordOf } from '../../records/target-record';
import type { TargetRecord } from '../../records/types/target';

/** What a target shares with its proxies, and with nothing else. */
export function identityOf(target: object | undefined): TargetRecord | undefined {
  return target && targetRecordOf(target, 'target');
}

export function isSameTarget(one: object | undefined, other: object | undefined): boolean {
  return one === other || identityOf(one) === identityOf(other);
}

/** A weak reference that lasts as long as the target does, even if it was given as a proxy that is collected sooner. */
export function referTo(target: object): Ref<object> {
  const given = weakly(target);
  const { owner } = targetRecordOf(target, 'target');
  if (owner === target) return given;
  const fallback = weakly(owner);
  return { deref: () => given.deref() ?? fallback.deref() };
}
