// An event's path within one node tree: https://dom.spec.whatwg.org/#event-path
import { defaultAction, getTheParent } from '../records/hooks';
import { targetRecordOf } from '../records/target-record';
import { EventFlag, type EventRecord, type PathItem, type TargetRecord } from '../records/types';
import { hierarchyError, wrongType } from '../webidl/errors';

/** A target, with the two methods by which it may take part in a dispatch. */
export interface Hooked {
  readonly [getTheParent]?: unknown;
  readonly [defaultAction]?: unknown;
}

export const enum Argument {
  /** Stored links are always targets. */
  Parent = 'the result of [getTheParent]',
}

/**
 * Ends a walk that would never end. It notices soon when the stops begin to repeat, by Brent's method: a loop meets
 * the landmark, which moves up each time that the count doubles. Returns the landmark for the next stop.
 */
export function checkWalk(stop: object, count: number, landmark: object | null): object | null {
  if (stop === landmark) throw hierarchyError('[getTheParent] leads in a loop');
  if (count > 1_000_000) throw new RangeError('The event path has over 1,000,000 targets');
  return count & (count - 1) ? landmark : stop;
}

export function createItem(
  invocationTarget: object,
  targetRecord: TargetRecord,
  target: object,
  previous: PathItem | null,
): PathItem {
  return { invocationTarget, targetRecord, target, previous, next: null, scope: null };
}

/**
 * Whether the bubbling pass stops here.
 */
export function isBubbledAt(item: PathItem, flags: EventFlag): unknown {
  return flags & EventFlag.Bubbles || item.invocationTarget === item.target;
}

/**
 * https://dom.spec.whatwg.org/#get-the-parent, by hook or by stored link. What a hook returns is not checked here.
 */
export function parentOf(node: object, targetRecord: TargetRecord, event: object): object | null | undefined {
  const hook = (node as Hooked)[getTheParent];
  return hook == null
    ? targetRecord.parent
    : typeof hook === 'function'
      ? hook.call(node, event)
      : wrongType('[getTheParent]', 'a function', hook);
}

/**
 * Appends the ancestors of `first` within its node tree, and returns the item of the root. On a path of
 * many classes the time goes to reading the targets, so each of their three keys is read once.
 */
export function climb(first: PathItem, event: object, eventRecord: EventRecord): PathItem {
  let { invocationTarget, targetRecord } = first;
  let last = first;
  let landmark: object | null = null;
  for (let length = 1; ; length++) {
    landmark = checkWalk(targetRecord, length, landmark);
    if ((invocationTarget as Hooked)[defaultAction] !== undefined) eventRecord.flags |= EventFlag.MayActivate;
    const { shadow } = targetRecord;
    if (shadow !== undefined) {
      eventRecord.router = shadow.router;
      if (shadow.host) return last;
    }
    const parent = parentOf(invocationTarget, targetRecord, event);
    if (parent == null) return last;
    invocationTarget = parent;
    targetRecord = targetRecordOf(parent, Argument.Parent);
    last = last.next = createItem(invocationTarget, targetRecord, first.target, last);
  }
}

/** https://dom.spec.whatwg.org/#dom-event-composedpath */
export function composedPath({ currentTarget, item: current }: EventRecord): object[] {
  if (!current) return currentTarget ? [currentTarget] : [];
  const items: PathItem[] = [];
  let item: PathItem | null = current;
  while (item.previous) item = item.previous;
  for (; item; item = item.next) items.push(item);
  return (current.scope ? current.scope.filter(items) : items).map(({ invocationTarget }) => invocationTarget);
}
