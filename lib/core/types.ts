// The public types. They need neither the DOM's declarations nor Node's, and fit both.
import type { Event } from './event';
import type { EventTarget } from './event-target';

/** Carries a target's event map for type inference. It does not exist at run time. */
export declare const eventMap: unique symbol;

/** The event map of a target that declares none. */
export type NoEvents = Record<never, never>;

export interface EventInit {
  bubbles?: boolean | undefined;
  cancelable?: boolean | undefined;
  /** Whether the event leaves the shadow tree that it starts in. */
  composed?: boolean | undefined;
}

export interface CustomEventInit<Detail = unknown> extends EventInit {
  detail?: Detail;
}

export type EventListener<E = Event, This = EventTarget> = (this: This, event: E) => unknown;

export interface EventListenerObject<E = Event> {
  handleEvent: (event: E) => unknown;
}

export type EventListenerOrEventListenerObject<E = Event, This = EventTarget> =
  EventListener<E, This> | EventListenerObject<E>;

/** The value of an `on<type>` attribute. Returning `false` cancels the event. */
export type EventHandler<E = Event, This = EventTarget> = EventListener<E, This> | null;

/** Any abort signal: the host's, another realm's or a polyfill's. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface EventListenerOptions {
  capture?: boolean | undefined;
}

export interface AddEventListenerOptions extends EventListenerOptions {
  once?: boolean | undefined;
  /** A passive listener cannot cancel the event. */
  passive?: boolean | undefined;
  signal?: AbortSignalLike | undefined;
}

export type ErrorHandler = (error: unknown, event: Event) => void;
