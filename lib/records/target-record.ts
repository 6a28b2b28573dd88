// All that a target knows is in one record under a symbol key, which survives freezing and proxies.
import { libraryKey } from '../host/builtins';
import { isObject } from '../host/objects';
import { wrongType } from '../webidl/errors';
import { mixinKey, targetKey, unwrapped, witness } from './keys';
import type { ListenerList, TargetRecord } from './types';

interface Keyed {
  readonly [targetKey]?: TargetRecord;
  readonly [mixinKey]?: () => TargetRecord | undefined;
}

export class NewTargetRecord implements TargetRecord {
  declare witness: object;
  listeners: ListenerList | null = null;
  parent: object | null = null;
  children = 0;

  constructor(readonly owner: object) {}
}

// On the prototype, where it costs an idle target nothing.
NewTargetRecord.prototype.witness = witness;
// Hermes does not cache the look-up of a property that is absent.
(NewTargetRecord.prototype as TargetRecord).shadow = undefined;

/** Makes `object` a target, unless it is one. */
export function initializeTarget(object: object): void {
  // Not enumerable, so that a spread copy does not get it. Not writable, so that valtio does not put a proxy there.
  // Configurable, or a proxy that wraps it would be refused.
  if (!unwrapped(object, targetKey)) {
    Object.defineProperty(object, targetKey, { value: new NewTargetRecord(object), configurable: true });
  }
}

export function findTargetRecord(value: unknown): TargetRecord | undefined {
  const object: Keyed = Object(value);
  // A proxy of a target has the key as its own. An object that only inherits from one does not.
  return (unwrapped(object, targetKey) as TargetRecord | undefined) || (object[mixinKey] && object[mixinKey]());
}

function notATarget(value: unknown, argument: string): never {
  const got =
    isObject(value) &&
    !(targetKey in value) &&
    (libraryKey('target.1') in value
      ? 'one of version 0.1'
      : 'dispatchEvent' in value && "a copy, or the host's: import EventTarget from event-target-tree");
  wrongType(argument, 'an EventTarget of event-target-tree', value, got);
}

/**
 * The record of a target, or of a proxy of one.
 */
export function targetRecordOf(value: unknown, argument: string): TargetRecord {
  const found = value == null ? undefined : (value as Keyed)[targetKey];
  return found !== undefined && found.witness === witness && found.owner === value
    ? found
    : findTargetRecord(value) || notATarget(value, argument);
}
