// The flags of a listener and of an event, and the phases of a dispatch.

export const enum ListenerFlag {
  None = 0,
  Capture = 1 << 0,
  Once = 1 << 1,
  Passive = 1 << 2,
  Removed = 1 << 3,
  /** It belongs in its target's `anyList`. */
  Any = 1 << 4,
}

export const enum EventFlag {
  None = 0,
  Bubbles = 1 << 0,
  Cancelable = 1 << 1,
  Composed = 1 << 2,
  Trusted = 1 << 3,
  StopPropagation = 1 << 4,
  StopImmediatePropagation = 1 << 5,
  Canceled = 1 << 6,
  InPassiveListener = 1 << 7,
  Dispatch = 1 << 8,
  /** During a dispatch: a target on the path has a `[defaultAction]` method. */
  MayActivate = 1 << 9,
  /** During a dispatch: the path, and the targets above it, were searched in vain for an `[onListenerError]` method. */
  HasNoBoundary = 1 << 10,
  /** The flags that last for one dispatch only. */
  Transient = Dispatch | StopPropagation | StopImmediatePropagation | MayActivate | HasNoBoundary,
}

export const enum Phase {
  None = 0,
  Capturing = 1,
  AtTarget = 2,
  Bubbling = 3,
}
