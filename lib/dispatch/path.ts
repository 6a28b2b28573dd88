// An event's path: https://dom.spec.whatwg.org/#event-path
import { type Hooked, defaultAction, getTheParent } from '../records/hooks';
import { targetRecordOf } from '../records/target-record';
import type { EventRecord } from '../records/types/event';
import { EventFlag } from '../records/types/flags';
import type { PathBuilder, PathItem, PathState } from '../records/types/path';
import type { TargetRecord } from '../records/types/target';
import { wrongType } from '../webidl/errors';
import { LoopGuard } from './loop-guard';

/** How an error names a parent that is no target. Only a hook can give one, since stored links are checked. */
export const parentArgument = 'the result of [getTheParent]';

export function createItem(
  invocationTarget: object,
  targetRecord: TargetRecord,
  target: object,
  previous: PathItem | null,
): PathItem {
  return { invocationTarget, targetRecord, target, previous, next: null, scope: null };
}

export function firstItemOf(item: PathItem): PathItem {
  let first = item;
  while (first.previous) first = first.previous;
  return first;
}

/** The item that the bubbling pass invokes after this one, or null. */
export function nextBubbledAt(item: PathItem, flags: EventFlag): PathItem | null {
  if (flags & EventFlag.Bubbles) return item.next;
  // An event that does not bubble still visits each host that it is retargeted to. Without shadow trees there is none.
  let next = item.scope === null ? null : item.next;
  while (next !== null && next.invocationTarget !== next.target) next = next.next;
  return next;
}

/** https://dom.spec.whatwg.org/#get-the-parent, by hook or by stored link. What a hook returns is not checked here. */
export function parentOf(node: object, targetRecord: TargetRecord, event: object): object | null | undefined {
  const hook = (node as Hooked)[getTheParent];
  if (hook == null) return targetRecord.parent;
  if (typeof hook !== 'function') wrongType('[getTheParent]', 'a function', hook);
  return hook.call(node, event) as object | null | undefined;
}

/**
 * Appends the ancestors of `first` within its own tree, and returns the item of that tree's root. If one of them has to
 * do with shadow trees, the event takes on its path builder.
 */
export function appendAncestors(first: PathItem, event: object, eventRecord: PathState): PathItem {
  const loopGuard = new LoopGuard();
  const bubbles = (eventRecord.flags & EventFlag.Bubbles) !== 0;
  let last = first;
  for (;;) {
    const { invocationTarget, targetRecord } = last;
    loopGuard.visit(targetRecord);
    targetRecord.fieldCheck.run?.(targetRecord, eventRecord.type);
    // Noting this now spares most events a walk to look for a default action, which is a tenth of a deep dispatch.
    // An event that does not bubble can find one only on its target or a shadow host, and each is the first of its tree.
    if ((bubbles || last === first) && (invocationTarget as Hooked)[defaultAction] !== undefined) {
      eventRecord.flags |= EventFlag.MayActivate;
    }
    const { shadow } = targetRecord;
    if (shadow !== null) {
      eventRecord.pathBuilder = shadow.pathBuilder as PathBuilder;
      if (shadow.host) return last;
    }
    const parent = parentOf(invocationTarget, targetRecord, event);
    if (parent == null) return last;
    const item = createItem(parent, targetRecordOf(parent, parentArgument), first.target, last);
    last.next = item;
    last = item;
  }
}

/** Builds the whole path on from its first item. Returns the last item, or null if the path is empty after all. */
export function buildPath(first: PathItem, event: object, eventRecord: EventRecord): PathItem | null {
  const last = appendAncestors(first, event, eventRecord);
  const { pathBuilder } = eventRecord;
  return pathBuilder ? pathBuilder({ first, last }, event, eventRecord) : last;
}

/** https://dom.spec.whatwg.org/#dom-event-composedpath */
export function composedPath({ currentTarget, item: current }: EventRecord): object[] {
  if (!currentTarget) return [];
  if (!current) return [currentTarget];
  const items: PathItem[] = [];
  for (let item: PathItem | null = firstItemOf(current); item; item = item.next) items.push(item);
  const visibleItems = current.scope ? current.scope.visibleItems(items) : items;
  return visibleItems.map((item) => item.invocationTarget);
}
