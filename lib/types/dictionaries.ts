// The public dictionaries. They need neither the DOM's declarations nor Node's, and fit both.

export interface EventInit {
  bubbles?: boolean | undefined;
  cancelable?: boolean | undefined;
  /** Whether the event leaves the shadow tree that it starts in. */
  composed?: boolean | undefined;
}

export interface CustomEventInit<Detail = unknown> extends EventInit {
  detail?: Detail;
}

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
