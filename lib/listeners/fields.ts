// A class field such as `onopen = null` is an own property, and so hides the attribute that the class has on its
// prototype. Before anything looks at a target's listeners of a type, such a field hands its value to the attribute.
//
// Looking for a field would double the time of a deep dispatch. But only a constructor makes fields, and none is still
// running in a later microtask. So a target is checked at each use until then, and once more afterwards.
import { findDescriptor, hasOwn, prototypeOf } from '../host/objects';
import { privateKey } from '../host/private-key';
import { hasPromise } from '../host/promises';
import { ownDescriptor } from '../host/reflection';
import { dialectOf, firstFieldCheck } from '../records/dialect';
import type { AttributeRegistry, FieldCheck, TargetRecord } from '../records/types/target';

/** Marks the setter of an attribute, so that no other accessor of the same name is mistaken for one. */
export const attributeKey = /* @__PURE__ */ privateKey('attribute');

/** Returns whether the field has to be read again next time. */
function handOver(target: Record<string, unknown>, key: string): boolean {
  const { set } = findDescriptor(prototypeOf(target) ?? {}, key);
  if (!set || !(attributeKey in set)) return false;
  const value = target[key];
  // The field of a sealed object stays, and so does an accessor, such as that of MobX.
  const { configurable, writable } = ownDescriptor(target, key)!;
  if (configurable && writable) delete target[key];
  // A field that is only declared must not remove a handler which the constructor of a base class has set.
  if (value !== undefined) set.call(target, value);
  return hasOwn(target, key);
}

/** Gives each target of one copy of the library the check that is due for it. */
class Fields implements AttributeRegistry {
  /** The names of the attributes that have been defined, on whichever class, by event type. */
  private readonly keys = Object.create(null) as Record<string, string | undefined>;
  /** For the targets that were first used in this microtask. */
  private recent: FieldCheck | null = null;
  /** For the targets that have no such field. */
  private done: FieldCheck = { run: null };

  constructor(ofNewTargets: FieldCheck) {
    ofNewTargets.run = (targetRecord, type) => {
      targetRecord.fieldCheck = this.recent ?? this.startRecent();
      this.check(targetRecord, type);
    };
  }

  add(type: string): void {
    this.keys[type] = `on${type}`;
    this.done.run = this.checkLastTime;
    this.done = { run: null };
  }

  private startRecent(): FieldCheck {
    const recent: FieldCheck = { run: this.check };
    this.recent = recent;
    if (hasPromise()) {
      void Promise.resolve().then(() => {
        recent.run = this.checkLastTime;
        this.recent = null;
      });
    }
    return recent;
  }

  /** Returns whether a field has stayed. */
  private readonly check = (targetRecord: TargetRecord, type?: string): boolean => {
    if (type === undefined) return Object.keys(this.keys).filter((each) => this.check(targetRecord, each)).length > 0;
    const key = this.keys[type];
    const target = targetRecord.owner as Record<string, unknown>;
    return key !== undefined && hasOwn(target, key) && handOver(target, key);
  };

  private readonly checkLastTime = (targetRecord: TargetRecord): void => {
    targetRecord.fieldCheck = this.done;
    if (this.check(targetRecord)) targetRecord.fieldCheck = { run: this.check };
  };
}

/** Notes a new attribute with this copy of the library, and with the one that makes the instances of `prototype`. */
export function registerAttribute(prototype: object, type: string): void {
  for (const first of [firstFieldCheck, dialectOf(prototype)?.firstFieldCheck ?? firstFieldCheck]) {
    first.registry ??= new Fields(first);
    first.registry.add(type);
  }
}
