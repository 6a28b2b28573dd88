import { CustomEvent } from '../../classes/custom-event';
import type { Event } from '../../classes/event';
import { isObject } from '../../host/objects';
import { hostPrototype, isInstance } from '../../host/prototypes';
import { mixinKey, targetKey } from '../../records/keys';
import type { EventInit } from '../../types/dictionaries';
import type { AcceptsOnly, EventIn, EventType, NotInferred } from '../../types/event-maps';
import { describeMistakenType, misuse, toAnyTarget, toEventType } from '../arguments';
import type { Payload, Target } from '../types';
import { customEventOfRealm, hostCustomEvent, withDetail } from './custom-events';
import { isDefinedEvent } from './define-event';

/** `Then` for a target that declares no event map, and `never` for one that does. */
type IfUnmapped<Events, Then> = unknown extends Events ? Then : [Events] extends [Record<string, never>] ? Then : never;

/**
 * The arguments that make an `E`. If it has members that a CustomEvent lacks, no arguments fit. The `error` property is
 * there only so that the compiler prints the reason.
 */
type PayloadOf<E> =
  Exclude<keyof E, keyof Event | 'detail' | 'initCustomEvent'> extends never
    ? Payload<E extends { detail: infer Detail } ? Detail : undefined>
    : [detail: never] & { error?: 'emit makes only a CustomEvent. Use dispatchEvent for an event of another class.' };

/** `PayloadOf` the event that a map has for `Key`. An empty map has no key, and gives `unknown` for every event. */
type MappedPayload<E, Key> = unknown extends E ? ([Key] extends [never] ? never : Payload<undefined>) : PayloadOf<E>;

/**
 * `PayloadOf` once more, in a form that the compiler can work out for a generic map such as
 * `{ [K in keyof M]: CustomEvent<M[K]> }`. It tests that `E` has a `detail`, and that a CustomEvent will do for it.
 */
type GenericPayload<E> = { mapped: E; emitted: CustomEvent<never> } extends { mapped: { detail: unknown }; emitted: E }
  ? Payload<(E & { detail: unknown })['detail']>
  : never;

/**
 * The arguments of `emit` after the event type.
 * @typeParam Detail The payload for a target that has no event map.
 */
type EmitArguments<Events, Type extends string, Detail> =
  | MappedPayload<EventIn<Events, Type>, Type & keyof Events>
  | GenericPayload<Events[Type & keyof Events]>
  | IfUnmapped<Events, Payload<Detail>>;

/** Converts a `type` that is not a string. An event, or a class of the program's own, is a job for `dispatchEvent`. */
function toEmittedType(value: unknown): string {
  const got = describeMistakenType(value);
  if (got === 'an event') throw misuse('type', 'a string', got, 'target.dispatchEvent(event)');
  if (got === 'an event class') throw misuse('type', 'a string', got, 'target.dispatchEvent(new EventClass(detail))');
  return toEventType(value, 'emit(target, type, detail)');
}

/** A program mixes our methods into a subclass of the global `EventTarget` in order to keep `instanceof`. */
function customEventFor(target: object): typeof CustomEvent {
  if (mixinKey in target) {
    return isInstance(target, hostPrototype('EventTarget') ?? {}) ? hostCustomEvent() : CustomEvent;
  }
  return targetKey in target ? CustomEvent : customEventOfRealm(target);
}

function toEventInit(value: unknown): EventInit {
  if (isObject(value) && typeof value !== 'function') return value;
  const got = value === null ? 'null' : typeof value;
  throw misuse('init', 'an object', got, 'emit(target, type, { first, second }) to send several values');
}

/**
 * Dispatches a new `CustomEvent` with a payload, on any target. Returns false if a listener canceled it. In place of
 * the type it takes a class from `defineEvent`, and then dispatches a new event of that class.
 * @example
 * ```ts
 * import { type CustomEvent, EventTarget } from 'event-target-tree';
 * import { emit } from 'event-target-tree/helpers';
 *
 * const bus = new EventTarget<{ login: CustomEvent<string> }>();
 * bus.addEventListener('login', (event) => console.log(event.detail));
 * emit(bus, 'login', 'ada'); // → ada
 * ```
 */
export function emit<
  Events,
  Type extends
    | (keyof Events & string)
    | IfUnmapped<Events, string & { [__eventTargetTree.ofClass]?: 'Pass the class itself, or its defaults are lost' }>,
  Detail = unknown,
  Given extends string = never,
  Made = never,
  Known = unknown,
>(
  target: Target<Events | NotInferred<Pick<Events, Given & keyof Events>>> & AcceptsOnly<never, Known>,
  // One signature serves all targets, so that a mistake gets one error. The middle two members of this union accept
  // nothing that `Type` does not. They only infer the payload that an `EventType` names, and the name as it was given.
  type:
    | Type
    | IfUnmapped<Events, NotInferred<Type> & EventType<{ detail: Detail }>>
    | (NotInferred<Type> & Given)
    | ((new (...payload: Payload<NotInferred<Detail>>) => Made) & {
        readonly prototype: { detail: Detail };
        readonly type: string;
      } & { readonly prototype: NotInferred<Known> }),
  // A name that is not in the map may have any arguments, so that the error points at the name and not at their number.
  ...payload: [Made] extends [never]
    ? [Given] extends [Type]
      ? EmitArguments<Events, Type & string, NotInferred<Detail>>
      : unknown[]
    : Payload<NotInferred<Detail>>
): boolean;
export function emit(value: unknown, type: unknown, detail?: unknown, init?: unknown): boolean {
  const target = toAnyTarget(value, 'target');
  if (typeof type !== 'string' && isDefinedEvent(type)) {
    return target.dispatchEvent(new type(detail, init === undefined ? init : toEventInit(init)));
  }
  const name = typeof type === 'string' ? type : toEmittedType(type);
  const eventInit = init === undefined ? { detail } : withDetail(detail, toEventInit(init));
  return target.dispatchEvent(new (customEventFor(target))(name, eventInit));
}
