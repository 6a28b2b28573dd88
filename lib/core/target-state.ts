// All that a target knows is in one record under a symbol key, which survives freezing and proxies.
import { toStringTag } from '../host/builtins';
import { defineHidden, hasOwn } from '../host/objects';
import type { EventTarget } from './event-target';
import { targetKey } from './keys';
import type { ListenerList } from './listener-list';
import type { ShadowLinks } from './path';
import { wrongType } from './webidl';

export class TargetState {
  /** The list of the first type that was listened to. It leads to the others. */
  listeners: ListenerList | null = null;
  parent: EventTarget | null = null;
  /** How many stored links lead here. A count, because a parent must not keep its children alive. */
  children = 0;
  /** Added on first use, which keeps an idle target small. */
  declare shadow?: ShadowLinks;

  constructor(readonly owner: object) {}
}

// Reactive libraries such as Vue's do not wrap a tagged object, so they never track our bookkeeping.
defineHidden(TargetState.prototype, toStringTag, 'EventTarget');

/** Stands under the key on a mixed-in prototype, whose instances get their records on first use. */
export interface LazyState {
  readonly owner?: undefined;
  adopt(instance: object): TargetState | undefined;
}

/** Makes `object` a target, unless it is one. The key is not enumerable, so a spread copy does not get it. */
export function initializeTarget(object: object): void {
  if (!hasOwn(object, targetKey)) defineHidden(object, targetKey, new TargetState(object));
}

export function findTargetState(value: unknown): TargetState | undefined {
  const found = value == null ? undefined : (value as { [targetKey]?: TargetState | LazyState })[targetKey];
  if (found === undefined || found.owner === value) return found as TargetState | undefined;
  if ('adopt' in found) return found.adopt(value as object);
  // A proxy of a target has the key as its own. An object that only inherits from one does not.
  return hasOwn(value as object, targetKey) ? found : undefined;
}

export function targetState(value: unknown, argument: string): TargetState {
  const state = findTargetState(value);
  return state === undefined ? wrongType(argument, 'an EventTarget of event-target-tree', value) : state;
}
