// The types that work out which arguments `emit` takes after the event type. Nothing here exists at run time.
import type { CustomEvent } from '../classes/custom-event';
import type { Event } from '../classes/event';
import type { EventInit } from '../types/dictionaries';
import type { EventIn } from '../types/event-maps';

/** The arguments `detail` and `init`. The first may be left out where its type allows null or undefined. */
export type Payload<Detail> = undefined extends Detail
  ? [detail?: Detail, init?: EventInit]
  : null extends Detail
    ? [detail?: Detail, init?: EventInit]
    : [detail: Detail, init?: EventInit];

/** `Then` for a target that declares no event map, and `never` for one that does. */
export type IfUnmapped<Events, Then> = unknown extends Events
  ? Then
  : [Events] extends [Record<string, never>]
    ? Then
    : never;

/** The arguments that make an `E`. There are none if it has members that a CustomEvent lacks. */
type PayloadOf<E> =
  Exclude<keyof E, keyof Event | 'detail' | 'initCustomEvent'> extends never
    ? Payload<E extends { detail: infer Detail } ? Detail : undefined>
    : [needsItsOwnEventClass: never];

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
export type EmitArguments<Events, Type extends string, Detail> =
  | MappedPayload<EventIn<Events, Type>, Type & keyof Events>
  | GenericPayload<Events[Type & keyof Events]>
  | IfUnmapped<Events, Payload<Detail>>;
