// What a target and an event know. Below the classes, both are just objects.
import type { AbortSignalLike } from './options';
import type { Table } from '../host/builtins';

export interface TargetRecord {
  readonly witness: object;
  readonly owner: object;
  /** The list of the first type that was listened to. It leads to the others. */
  listeners: ListenerList | null;
  parent: object | null;
  /** How many stored links lead here. A count, because a parent must not keep its children alive. */
  children: number;
  /** Added on first use, which keeps an idle target small. */
  shadow?: ShadowLinks;
  /** Added, and truthy, from the first capture listener on. */
  hasCaptured?: number;
}

export interface ShadowLinks {
  readonly router: Router;
  /** Set on a shadow root. */
  host: object | null;
  closed: boolean;
  isHost: boolean;
  slot: object | null;
}

export const enum ListenerFlag {
  None = 0,
  Capture = 1 << 0,
  Once = 1 << 1,
  Passive = 1 << 2,
  Removed = 1 << 3,
  /** The listener is gone as soon as its signal says that it is aborted. */
  WatchesSignal = 1 << 4,
}

/** A listener or a default action, as a dispatch calls it. */
export type Run = (this: object, event: object) => unknown;

/** https://dom.spec.whatwg.org/#concept-event-listener */
export interface Listener {
  /** What identifies the listener, along with its type and capture flag. */
  readonly callback: unknown;
  /** For an ordinary function, the callback itself. */
  readonly run: Run;
  readonly signal: AbortSignalLike | undefined;
  readonly serial: number;
  flags: ListenerFlag;
  previous: Listener | null;
  next: Listener | null;
  /** Takes the listener off its signal. */
  unhook: ((listener: Listener) => void) | null;
}

export interface ListenerList {
  readonly type: string;
  head: Listener | null;
  tail: Listener | null;
  size: number;
  /** How many of them capture. */
  captures: number;
  /** How many were ever added, which is the next `serial`. */
  count: number;
  /** Listeners by callback, once there are many: one table for each value of the capture flag. */
  byCallback: Table<unknown, Listener>[] | null;
  /** The target's lists by type, the first list aside. Most targets have one type and never need it. */
  others: Record<string, ListenerList | undefined> | null;
  /** Called after a listener came or went. A list that has one is kept even when empty. */
  onChange: ((listener: Listener) => void) | null;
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
  /** A target on the path has a `[defaultAction]` method. */
  MayActivate = 1 << 9,
  /** The flags that last for one dispatch. */
  Transient = Dispatch | StopPropagation | StopImmediatePropagation | MayActivate,
}

export const enum Phase {
  None = 0,
  Capturing = 1,
  AtTarget = 2,
  Bubbling = 3,
}

export interface EventRecord {
  readonly witness: object;
  readonly owner: object;
  type: string;
  flags: EventFlag;
  readonly timeStamp: number;
  /** Undefined unless this is a CustomEvent. */
  detail: unknown;
  eventPhase: Phase;
  target: object | null;
  currentTarget: object | null;
  relatedTarget?: object | null;
  /** The item of `currentTarget`. Null if that is the whole path, or there is none. */
  item: PathItem | null;
  router: Router | null;
  escort: Escort | null;
  /** Only for an event that the library did not make. */
  foreign?: ForeignEscort | null;
  /** What listeners get in its place, if that cannot be made to tell of our dispatch. */
  standIn?: object;
  /** Listener errors that the host had no way to show. */
  errors?: unknown[] | null;
}

/**
 * https://dom.spec.whatwg.org/#event-path
 * A path is a linked list: a short one costs less than an array, and a slot's detour can be spliced in.
 */
export interface PathItem {
  readonly invocationTarget: object;
  readonly targetRecord: TargetRecord;
  /** What `event.target` is here: the nearest shadow-adjusted target. If it is `invocationTarget`, the phase is AT_TARGET. */
  target: object;
  previous: PathItem | null;
  /** Towards the root. */
  next: PathItem | null;
  /** Null unless the path was routed. */
  scope: Scope | null;
}

/** The node tree that an item is in, as a router describes it. */
export interface Scope {
  readonly relatedTarget: object | null;
  /** Keeps the items that can be seen from inside this tree. */
  filter(items: PathItem[]): PathItem[];
  /** The standard's clearTargets, for a path that ends in this tree. */
  end(eventRecord: EventRecord): void;
}

/**
 * Turns the climb through the target's own tree into the whole path. Returns its last item, or null
 * if the event goes nowhere. Routers come with the links that need them, so other programs do not bundle one.
 */
export type Router = (first: PathItem, last: PathItem, event: object, eventRecord: EventRecord) => PathItem | null;

/** The standard's activation target, with the behavior that it offered. */
export interface Activation {
  readonly item: PathItem;
  readonly action: Run;
}

/** Goes along with an event that needs more than its record: one of the host's, a stand-in, or one that is traced. */
export interface Escort {
  /** The path is fixed. `first` is null if it is empty. */
  begin(first: PathItem | null, activation: Activation | null): void;
  /** Makes a call in the dispatch's place. `listener` is null for a default action. */
  call(run: Run, item: PathItem, event: object, listener: Listener | null): void;
  /** The canceled flag was set. */
  cancel(eventRecord: EventRecord): void;
  /** The passes are over. The default action is still to come. */
  end(): void;
}

export interface ForeignEscort extends Escort {
  /** Whether the event is to show our version of a member now. @param lasts The member outlasts a dispatch. */
  isOurs(lasts: boolean): unknown;
}
