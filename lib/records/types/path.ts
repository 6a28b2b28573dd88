// An event's path, and the two contracts by which shadow trees extend it.
import type { EventFlag } from './flags';
import type { TargetRecord } from './target';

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
}

/** The items from a target up to the root of its own tree, which may be a shadow root. */
export interface Segment {
  readonly first: PathItem;
  readonly last: PathItem;
}

/** The part of an event's record that is read and written while its path is built. */
export interface PathState {
  type: string;
  flags: EventFlag;
  target: object | null;
  relatedTarget: object | null;
  pathBuilder: PathBuilder | null;
}

/** The tree that an item is in: a shadow tree, or the tree around them all. */
export interface Scope {
  /** The event's related target, as it is seen from inside this tree. */
  readonly relatedTarget: object | null;
  /** Keeps the items that can be seen from inside this tree. */
  visibleItems(items: PathItem[]): PathItem[];
  /** Leaves the event's targets as they should be after a path that ends in this tree. */
  finishDispatch(eventRecord: PathState): void;
  /**
   * For a path that ends in this tree: the first of the items that a composed event would have gone on to, or null.
   * @param failures Gets what a hook up there throws.
   */
  itemAbove(last: PathItem, event: object, failures: unknown[]): PathItem | null;
}

/**
 * Extends the target's segment to the whole path, across shadow trees. Returns the last item, or null if the path is
 * empty. A builder comes with the links that need it, so a program without shadow trees does not bundle one.
 * @param related The segment of the event's related target, if the caller has it already.
 */
export type PathBuilder = (
  segment: Segment,
  event: object,
  eventRecord: PathState,
  related?: Segment | null,
) => PathItem | null;
