import { EventTarget as CoreEventTarget } from '../classes/event-target';
import { type AnyClass, type MixedClass, mixin, targetMethods } from '../classes/mixin/mixin';
import { when } from '../classes/when';
import { defineHidden } from '../host/objects';
import { dialectKey } from '../records/dialect';
import { initializeTarget } from '../records/target-record';
import type { EventListenerOptions } from '../types/dictionaries';
import type { NoEvents } from '../types/event-maps';
import { inspectKey } from '../webidl/inspect';
import { defineInterface, inherit } from '../webidl/interfaces';
import { defineEventAttribute } from './attributes';
import type { Event } from './event';
import { inheritFromHost } from './host-classes';
import { hasEventListener } from './listeners';
import { createMethods } from './methods';
import { wrapOpenly } from './open-event';
import type { CompatTypes } from './types';
import { wrap } from './wrapped-event';

const methods = createMethods(wrap);
const mixinMethods = { ...createMethods(wrapOpenly), hasEventListener };

/**
 * An event target with the API of event-target-shim. The type arguments are version 5's `<Events, Attributes, Mode>` or
 * version 6's `<Events, Mode>`.
 */
export type EventTarget<
  Events = NoEvents,
  AttributesOrMode = NoEvents,
  Mode extends CompatTypes.Mode = 'loose',
> = CompatTypes.Target<Events, AttributesOrMode, Mode>;

/** The base class that version 5's `EventTarget('open', 'close')` returns. */
export interface EventTargetConstructor<
  Events = NoEvents,
  Attributes = NoEvents,
  Mode extends CompatTypes.Mode = 'loose',
> {
  prototype: EventTarget<Events, Attributes, Mode>;
  new (): EventTarget<Events, Attributes, Mode>;
}

/** The type of compat's `EventTarget` constructor, which can also be called without `new`. */
export interface EventTargetStatic {
  prototype: EventTarget;
  new <Events = NoEvents, AttributesOrMode = NoEvents, Mode extends CompatTypes.Mode = 'loose'>(): EventTarget<
    Events,
    AttributesOrMode,
    Mode
  >;
  /** Version 5: returns a base class that has an `on<type>` attribute for each type. */
  <Events = NoEvents, Attributes = NoEvents, Mode extends CompatTypes.Mode = 'loose'>(
    ...types: [types: string[]] | [type: string, ...more: string[]]
  ): EventTargetConstructor<Events, Attributes, Mode>;
  /** For inheritance without classes. */
  call(instance: object): void;
}

/** The type names of both versions. */
export declare namespace EventTarget {
  type Mode = CompatTypes.Mode;
  type Options = EventListenerOptions;
  type RemoveOptions = EventListenerOptions;
  type AddOptions = CompatTypes.AddOptions;
  type CallbackFunction<Target, E> = CompatTypes.Callback<Target, E>;
  type CallbackObject<E> = CompatTypes.CallbackObject<E>;
  type EventListener<Target, E> = CompatTypes.Listener<Target, E>;
  type FunctionListener<E> = (event: E) => void;
  type ObjectListener<E> = CompatTypes.CallbackObject<E>;
  type Listener<E> = FunctionListener<E> | ObjectListener<E>;
  type EventDefinition = { readonly [type: string]: Event };
  type EventAttributes<Named> = CompatTypes.NamedAttributes<Named>;
  type EventType<Events, M> = M extends 'strict' ? keyof Events : keyof Events | string;
  type PickEvent<Events, T> = T extends keyof Events ? Events[T] : Event;
  type OmittableEventKeys = Exclude<keyof Event, 'type'>;
  type NonStandardEvent = CompatTypes.PlainEvent;
  type ExplicitType<T extends string> = string extends T ? never : { readonly type: T };
  type IsValidEventMap<Events> = string extends keyof Events ? false : true;
  type FallbackEvent<M> = M extends 'strict' ? never : Event;
  type FallbackEventListener<Target, M> = M extends 'strict' ? never : EventListener<Target, Event> | null | undefined;
  /** Version 5 passes the type before the mode, and version 6 after it. */
  type EventData<Events, A, B> = A extends Mode
    ? EventData<Events, Exclude<B, Mode>, A>
    : A extends keyof Events
      ? CompatTypes.EventData<Events, A>
      : B extends 'loose'
        ? Event | NonStandardEvent
        : Event;
  interface AbortSignal extends CompatTypes.Methods<{ abort: Event }, 'standard'> {
    readonly aborted: boolean;
    onabort: CallbackFunction<any, Event> | null;
  }
}

// This is a function and not a class, since version 5 lets it be called with event types to get a subclass.
/**
 * A drop-in replacement for the `EventTarget` of event-target-shim 5 and 6. Unlike the main entry's, it also dispatches
 * plain `{ type }` objects.
 * @example
 * ```ts
 * import { EventTarget } from 'event-target-tree/compat';
 *
 * const socket = new EventTarget();
 * socket.addEventListener('open', (event) => console.log(event.type));
 * socket.dispatchEvent({ type: 'open' }); // → open
 * ```
 */
export const EventTarget = function EventTarget(this: object, ...args: unknown[]): unknown {
  if (this instanceof EventTarget) {
    initializeTarget(this);
    return undefined;
  }
  if (args.length === 0) throw new TypeError('Cannot call a class as a function: use new, or pass event types');
  return defineSubclass(args.length === 1 && Array.isArray(args[0]) ? args[0] : args);
} as unknown as EventTargetStatic;

function defineSubclass(eventTypes: unknown[]): unknown {
  function CustomEventTarget(this: object): void {
    EventTarget.call(this);
  }
  inherit(CustomEventTarget, EventTarget.prototype);
  for (const type of eventTypes) defineEventAttribute(CustomEventTarget.prototype, type as string);
  return CustomEventTarget;
}

/**
 * Returns a base class that has an `on<type>` attribute for each type, as in event-target-shim 6.
 * @example
 * ```ts
 * import { type Event, defineCustomEventTarget } from 'event-target-tree/compat';
 *
 * class Socket extends defineCustomEventTarget<{ open: Event }>('open') {}
 *
 * const socket = new Socket();
 * socket.onopen = (event) => console.log(event.type);
 * socket.dispatchEvent({ type: 'open' }); // → open
 * ```
 */
export function defineCustomEventTarget<Events = Record<string, Event>, Mode extends CompatTypes.Mode = 'loose'>(
  ...eventTypes: (keyof Events & string)[]
): defineCustomEventTarget.CustomEventTargetConstructor<Events, Mode> {
  return defineSubclass(eventTypes) as defineCustomEventTarget.CustomEventTargetConstructor<Events, Mode>;
}

export declare namespace defineCustomEventTarget {
  type CustomEventTarget<Events, Mode> = CompatTypes.Methods<Events, Mode> & CompatTypes.Attributes<any, Events>;
  interface CustomEventTargetConstructor<Events, Mode> {
    prototype: CustomEventTarget<Events, Mode>;
    new (): CustomEventTarget<Events, Mode>;
  }
}

/**
 * Gives every instance of a class compat's methods, for a class that dispatches plain objects. It changes the class and
 * returns it.
 */
export function mixinEventTarget<C extends AnyClass>(Class: C): MixedClass<C, EventTarget>;
/** Gives every instance of a class compat's methods, and an event map. It changes the class and returns it. */
export function mixinEventTarget<C extends AnyClass, Events>(
  Class: C,
): MixedClass<C, EventTarget<Events>, EventTarget<Events>>;
/** Gives an existing object compat's methods. It changes the object and returns it. */
export function mixinEventTarget<T extends object, Events = NoEvents>(object: T): T & EventTarget<Events>;
export function mixinEventTarget(value: object): object {
  mixin(value, mixinMethods);
  return value;
}

inherit(EventTarget, CoreEventTarget.prototype);
for (const name of targetMethods) defineHidden(EventTarget.prototype, name, methods[name]);
defineHidden(EventTarget.prototype, dialectKey, methods[dialectKey]);
defineInterface(EventTarget, 'EventTarget');
// The host's function for printing a target would look for the host's own state, so it is hidden.
if (inheritFromHost(EventTarget.prototype, 'EventTarget')) defineHidden(EventTarget.prototype, inspectKey, undefined);
if ('when' in EventTarget.prototype) defineHidden(EventTarget.prototype, 'when', when);
