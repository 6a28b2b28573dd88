// The public dictionaries. They need neither the DOM's declarations nor Node's, and fit both.

/** The options of an event's constructor. Each is false by default. */
export interface EventInit {
  /** Whether the event goes on from its target to the target's ancestors. */
  bubbles?: boolean | undefined;
  /** Whether `preventDefault()` has an effect. */
  cancelable?: boolean | undefined;
  /** Whether the event leaves the shadow tree that it starts in. */
  composed?: boolean | undefined;
}

/** The options of the `CustomEvent` constructor. */
export interface CustomEventInit<Detail = unknown> extends EventInit {
  /** The payload. The default is null. */
  detail?: Detail;
}

/** Any abort signal: the host's, another realm's or a polyfill's. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options of `removeEventListener`. */
export interface EventListenerOptions {
  /** Whether the listener runs as the event goes down from the root, before the listeners of its target. */
  capture?: boolean | undefined;
}

/** The options of `addEventListener`. */
export interface AddEventListenerOptions extends EventListenerOptions {
  /** Removes the listener just before its first call. */
  once?: boolean | undefined;
  /** A passive listener cannot cancel the event. */
  passive?: boolean | undefined;
  /** Removes the listener when it aborts. */
  signal?: AbortSignalLike | undefined;
}
