import type { Event } from '../core/event';
import type { CustomEventInit, EventInit } from '../core/types';
import { requireObject } from '../core/webidl';
import { toAnyTarget } from './arguments';
import { customEventFor } from './event-class';
import type { Target, UnmappedTarget } from './types';

/** A payload may be left out where its type allows null or undefined. */
export type Payload<Detail> = undefined extends Detail
  ? [detail?: Detail, init?: EventInit]
  : null extends Detail
    ? [detail?: Detail, init?: EventInit]
    : [detail: Detail, init?: EventInit];

/** An event with members that a CustomEvent lacks cannot be emitted. */
type EmitArguments<E> =
  Exclude<keyof E, keyof Event | 'detail' | 'initCustomEvent'> extends never
    ? Payload<E extends { detail: infer Detail } ? Detail : undefined>
    : [needsItsOwnEventClass: never];

/** An init dictionary with `detail`. What `init` leaves undefined comes from `defaults`. */
export function withDetail(detail: unknown, init: EventInit = {}, defaults: EventInit = {}): CustomEventInit {
  requireObject(init, 'init');
  const { bubbles = defaults.bubbles, cancelable = defaults.cancelable, composed = defaults.composed } = init;
  return { bubbles, cancelable, composed, detail };
}

/** Dispatches a new CustomEvent. Returns false if it was canceled. */
export function emit<Events, Type extends keyof Events & string>(
  target: Target<Events>,
  type: Type,
  ...payload: EmitArguments<Events[Type]>
): boolean;
export function emit(target: UnmappedTarget, type: string, detail?: unknown, init?: EventInit): boolean;
export function emit(value: Target, type: string, ...[detail, init]: unknown[]): boolean {
  const target = toAnyTarget(value, 'target');
  return target.dispatchEvent(new (customEventFor(target))(type, withDetail(detail, init as EventInit | undefined)));
}
