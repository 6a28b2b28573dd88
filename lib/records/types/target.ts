// The state of a target and of its listeners. Below the public classes, a target is just an object that has this record.
import type { Table } from '../../host/collections';
import type { AbortSignalLike } from '../../types/dictionaries';
import type { ListenerFlag } from './flags';

/** What every record has, so that it can be told whether it was read straight from its owner. */
export interface OwnedRecord {
  /** See `proxySentinel` in keys.ts. */
  readonly proxySentinel: object;
  /** The target or the event itself, and never a proxy of it. */
  readonly owner: object;
}

export interface TargetRecord extends OwnedRecord {
  /** The listeners of the first type that was listened for. Most targets have no other type. */
  firstList: ListenerList | null;
  otherLists: OtherLists | null;
  /** The listeners that hear every type, from `onAny`. They all capture. */
  anyList: ListenerList | undefined;
  /** How many of its listeners, of any type, capture. */
  captureCount: number;
  /** The link that `setParent` stores. */
  parent: object | null;
  /** How many stored links lead here. It is only a count, because a parent must not keep its children alive. */
  childCount: number;
  shadow: ShadowLinks | null;
  fieldCheck: FieldCheck;
}

/** A target's listeners of all types but its first. */
export interface OtherLists {
  readonly byType: Record<string, ListenerList | undefined>;
  /** The list that was emptied last. It may have been filled again since. */
  spare: ListenerList | null;
}

/** Looks for class fields that hide a target's `on<type>` attributes: see listeners/fields.ts. Many targets share one. */
export interface FieldCheck {
  /** Null if there is nothing to do. With no `type`, it looks for the fields of all types. */
  run: ((targetRecord: TargetRecord, type?: string) => unknown) | null;
}

export interface AttributeRegistry {
  add(type: string): void;
}

/** The check that one copy of the library gives each new target. It does nothing until an attribute is defined. */
export interface FirstFieldCheck extends FieldCheck {
  registry: AttributeRegistry | null;
}

/** The links of a shadow root, a shadow host, or a target that is assigned to a slot. */
export interface ShadowLinks {
  /** A `PathBuilder`. That type is built on those of this file, so it cannot be named here. */
  readonly pathBuilder: unknown;
  /** For a shadow root, its host. */
  host: object | null;
  /** For a shadow root, whether its mode is "closed". */
  closed: boolean;
  isHost: boolean;
  assignment: Assignment | null;
}

/** The link from a shadow host's child to its slot. */
export interface Assignment {
  /** The slot, unless it has been collected. It is not checked here whether it is in the shadow tree of `parent`. */
  slotUnder(parent: TargetRecord): object | undefined;
}

/** A listener or a default action, as a dispatch calls it. */
export type Run = (this: object, event: object) => unknown;

/** The part of an event's record that holds errors until its dispatch is over. */
export interface UnreportedErrors {
  /** What listeners threw, on a host that has no way to show it. */
  unreportedErrors: unknown[] | null;
}

/** Deals with an error that no boundary has taken. */
export type Reporter = (error: unknown, event: object, eventRecord: UnreportedErrors) => void;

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
  report: Reporter | undefined;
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
