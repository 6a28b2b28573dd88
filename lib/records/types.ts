// The state of targets, listeners and events. Below the public classes, a target or an event is just an object that
// has one of these records.
//
// Copies of the library from 0.3.0 on work on each other's records. So no field here may go or change its meaning, and
// a new one is optional, since an older copy's records lack it.
import type { Table } from '../host/collections';
import type { AbortSignalLike } from '../types/dictionaries';

/** What every record has, so that it can be told whether it was read straight from its owner. */
interface OwnedRecord {
  /** See `proxySentinel` in keys.ts. */
  readonly proxySentinel: object;
  /** The target or the event itself, and never a proxy of it. */
  readonly owner: object;
}

export interface TargetRecord extends OwnedRecord {
  /** The listeners of the first type that was listened for. Most targets have no other type. */
  firstList: ListenerList | null;
  /** The listeners of the other types. */
  otherLists: Record<string, ListenerList | undefined> | null;
  /** The listeners that hear every type, from `onAny`. They all capture. */
  anyList?: ListenerList;
  /** How many of its listeners, of any type, capture. */
  captureCount: number;
  /** The link that `setParent` stores. */
  parent: object | null;
  /** How many stored links lead here. It is only a count, because a parent must not keep its children alive. */
  childCount: number;
  shadow: ShadowLinks | null;
}

/** The links of a shadow root, a shadow host, or a target that is assigned to a slot. */
export interface ShadowLinks {
  readonly pathBuilder: PathBuilder;
  /** For a shadow root, its host. */
  host: object | null;
  /** For a shadow root, whether its mode is "closed". */
  closed: boolean;
  isHost: boolean;
  /** The slot that this target is assigned to. */
  slot: object | null;
}

export const enum ListenerFlag {
  None = 0,
  Capture = 1 << 0,
  Once = 1 << 1,
  Passive = 1 << 2,
  Removed = 1 << 3,
  /** It belongs in its target's `anyList`. */
  Any = 1 << 4,
}

/** A listener or a default action, as a dispatch calls it. */
export type Run = (this: object, event: object) => unknown;

/** Deals with an error that no boundary has taken. */
export type Reporter = (error: unknown, event: object, eventRecord: EventRecord) => void;

/** https://dom.spec.whatwg.org/#abortsignal-abort-algorithms */
export interface AbortAlgorithm {
  /** Whether the standard would have run it by now. We only hear a signal's "abort" event, which may come later. */
  isOverdue(): boolean;
  /** Takes it off its signal. Doing so again has no effect. */
  remove(): void;
}

/** What is behind an `on<type>` attribute: https://html.spec.whatwg.org/#event-handlers */
export interface HandlerSlot {
  value: object;
}

/** https://dom.spec.whatwg.org/#concept-event-listener */
export interface Listener {
  /** What identifies the listener, along with its type and its capture flag. */
  readonly callback: unknown;
  /** What a dispatch calls. For an ordinary function, it is the callback itself. */
  readonly run: Run;
  /** Takes the place of the main entry's error handler, for a listener that was added through compat. */
  report?: Reporter | undefined;
  flags: ListenerFlag;
  readonly signal: AbortSignalLike | undefined;
  /** Removes the listener when its signal aborts. */
  abortAlgorithm: AbortAlgorithm | null;
  /** Set if this is the listener of an `on<type>` attribute. */
  handler: HandlerSlot | null;
  /** How many listeners were added to the list before this one. */
  serial: number;
  previous: Listener | null;
  next: Listener | null;
}

/** Is called after a listener was added to a list, or removed from it. */
export type ListObserver = (list: ListenerList, changed: Listener) => void;

/** A list's listeners by callback. */
export interface ListenerIndex {
  readonly capturing: Table<unknown, Listener>;
  readonly bubbling: Table<unknown, Listener>;
}

/** The listeners that one target has for one type, as a doubly linked list. */
export interface ListenerList {
  readonly targetRecord: TargetRecord;
  readonly type: string;
  head: Listener | null;
  tail: Listener | null;
  size: number;
  /** The `serial` that the next listener will get. */
  nextSerial: number;
  /** Made once the list is long. */
  index: ListenerIndex | null;
  /** Null unless there is one. A list that has an observer is kept even when it is empty. */
  observers: Table<ListObserver, ListObserver> | null;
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
  /** During a call that `dispatchAndWait` waits for. Only the compat listeners of 1.0.0 read it. */
  InAwaitedListener = 1 << 11,
  /** The flags that last for one dispatch only. */
  Transient = Dispatch | StopPropagation | StopImmediatePropagation | MayActivate | HasNoBoundary,
}

export const enum Phase {
  None = 0,
  Capturing = 1,
  AtTarget = 2,
  Bubbling = 3,
}

export interface EventRecord extends OwnedRecord {
  type: string;
  flags: EventFlag;
  readonly timeStamp: number;
  /** Undefined unless this is a CustomEvent. */
  detail: unknown;
  eventPhase: Phase;
  target: object | null;
  currentTarget: object | null;
  relatedTarget: object | null;
  /** The path's item for `currentTarget`. Null outside a dispatch, and at a lone target unless there is an interceptor. */
  item: PathItem | null;
  pathBuilder: PathBuilder | null;
  interceptor: Interceptor | null;
  /** Set for an event that this version of the library did not make. */
  foreign: ForeignInterceptor | null;
  /** What listeners threw, on a host that has no way to show it. */
  unreportedErrors: unknown[] | null;
}

/**
 * https://dom.spec.whatwg.org/#event-path
 * A path is a linked list: a short one costs less than an array, and the detour through a slot can be spliced in.
 */
export interface PathItem {
  readonly invocationTarget: object;
  readonly targetRecord: TargetRecord;
  /** What `event.target` is here: the nearest shadow-adjusted target. If it is `invocationTarget`, the phase is AT_TARGET. */
  target: object;
  /** The next item towards the event's target. */
  previous: PathItem | null;
  /** The next item towards the root. */
  next: PathItem | null;
  /** Null on a path that has nothing to do with shadow trees. */
  scope: Scope | null;
  /** On the last item, once an error has needed it: the first item above the path, where there may be more boundaries. */
  above?: PathItem | null;
}

/** The items from a target up to the root of its own tree, which may be a shadow root. */
export interface Segment {
  readonly first: PathItem;
  readonly last: PathItem;
}

/** The tree that an item is in: a shadow tree, or the tree around them all. */
export interface Scope {
  /** The event's related target, as it is seen from inside this tree. */
  readonly relatedTarget: object | null;
  /** Keeps the items that can be seen from inside this tree. */
  visibleItems(items: PathItem[]): PathItem[];
  /** Leaves the event's targets as they should be after a path that ends in this tree. */
  finishDispatch(eventRecord: EventRecord): void;
}

/**
 * Extends the target's segment to the whole path, across shadow trees. Returns the last item, or null if the path is
 * empty. A builder comes with the links that need it, so a program without shadow trees does not bundle one.
 * @param related The segment of the event's related target, if the caller has it already.
 */
export type PathBuilder = (
  segment: Segment,
  event: object,
  eventRecord: EventRecord,
  related?: Segment | null,
) => PathItem | null;

/** The standard's activation target, with the default action that it offered. */
export interface Activation {
  readonly item: PathItem;
  readonly action: Run;
  /** Runs in place of the action if the event was canceled. */
  readonly undo: Run | undefined;
}

/** Takes part in each dispatch of one event. The host's events, compat's wrappers, and traced or awaited events have one. */
export interface Interceptor {
  /** The path has been built. `first` is null if it is empty. */
  begin(first: PathItem | null, activation: Activation | null): void;
  /**
   * Has to call `run` on the item's target, in place of the dispatch, and return its result. An interceptor of 0.3.0
   * returns nothing. `listener` is null for a default action.
   */
  call(run: Run, item: PathItem, event: object, listener: Listener | null): unknown;
  /** The canceled flag was set. */
  cancel(eventRecord: EventRecord): void;
  /** Both passes are over. The default action is still to come. */
  end(): void;
}

export interface ForeignInterceptor extends Interceptor {
  /** What listeners get in place of an event whose members cannot be overlaid. */
  standIn?: object;
  /** Whether the host has not dispatched the event since we did, so that its `target` is still ours. */
  isStillOurs(): boolean;
}

/** The standard's dispatch algorithm. `trust` is `EventFlag.Trusted` or `EventFlag.None`. */
export type Dispatch = (
  target: object,
  targetRecord: TargetRecord,
  event: object,
  eventRecord: EventRecord,
  trust: EventFlag,
) => boolean;

/** Each copy of the library has one. It lets a helper follow an event that an overridden `dispatchEvent` makes itself. */
export interface DispatchHook {
  /** While it is set, it is called in place of each dispatch of that copy. It has to unset itself and call `dispatch`. */
  current: ((dispatch: Dispatch, ...args: Parameters<Dispatch>) => boolean) | null;
}
