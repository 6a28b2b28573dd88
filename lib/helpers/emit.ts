import type { Event } from '../classes/event-and-target';
import type { EventIn } from '../classes/event-maps';
import type { CustomEventInit, EventInit } from '../records/options';
import { requireObject } from '../webidl/conversions';
import { toAnyTarget } from './arguments';
import { customEventFor } from './event-class';
import type { Target } from './types';

/** A payload may be left out where its type allows null or undefined. */
export type Payload<Detail> = undefined extends Detail
  ? [detail?: Detail, init?: EventInit]
  : null extends Detail
    ? [detail?: Detail, init?: EventInit]
    : [detail: Detail, init?: EventInit];

/** An event with members that a CustomEvent lacks cannot be emitted. */
type PayloadOf<E> =
  Exclude<keyof E, keyof Event | 'detail' | 'initCustomEvent'> extends never
    ? Payload<E extends { detail: infer Detail } ? Detail : undefined>
    : [needsItsOwnEventClass: never];

/** `Then` for a target that declares no event map. */
type IfUnmapped<Events, Then> = unknown extends Events ? Then : [Events] extends [Record<string, never>] ? Then : never;

/** One signature serves all targets, so that a mistake gets one error, at its own argument. */
type EmitArguments<Events, Type extends string> =
  PayloadOf<EventIn<Events, Type>> | IfUnmapped<Events, Payload<unknown>>;

/**
 * An init dictionary with `detail`. What `init` leaves undefined comes from `defaults`.
 * @internal
 */
export function withDetail(detail: unknown, init: EventInit = {}, defaults: EventInit = {}): CustomEventInit {
  requireObject(init, 'init');
  const { bubbles = defaults.bubbles, cancelable = defaults.cancelable, composed = defaults.composed } = init;
  return { bubbles, cancelable, composed, detail };
}

/** Dispatches a new CustomEvent. Returns false if it was canceled. */
export function emit<Events, Type extends (keyof Events & string) | IfUnmapped<Events, string>>(
  target: Target<Events>,
  type: Type,
  ...payload: EmitArguments<Events, Type & string>
): boolean;
export function emit(value: unknown, type: string, detail?: unknown, init?: unknown): boolean {
  const target = toAnyTarget(value, 'target');
  return target.dispatchEvent(new (customEventFor(target))(type, withDetail(detail, init as EventInit | undefined)));
}
