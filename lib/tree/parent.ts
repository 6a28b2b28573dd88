// The stored parent link.
import type { TreeMember } from '../classes/attributes';
import type { EventTarget } from '../classes/event-target';
import { shadowHostOf, targetRecordOf } from '../records/target-record';
import type { TargetRecord } from '../records/types/target';
import type { HasEventMap } from '../types/event-maps';
import { hierarchyError } from '../webidl/errors';

/**
 * Whether stored links, to parents and to hosts, lead from `descendant` up to `ancestor`.
 * @internal
 */
export function isInclusiveAncestor(ancestor: TargetRecord, descendant: TargetRecord): boolean {
  if (ancestor === descendant) return true;
  // A target without children is above nothing. This keeps building a chain from the top down linear.
  if (ancestor.childCount === 0) return false;
  let current = descendant;
  while (current !== ancestor) {
    const above = current.parent || shadowHostOf(current);
    if (!above) return false;
    current = targetRecordOf(above, 'parent');
  }
  return true;
}

/**
 * Makes `parent` the parent of `child`, so that the child's events are captured by it and bubble to it. `null` removes
 * the link. A dispatch that is under way keeps its path, and the parent does not keep the child alive.
 * @throws HierarchyRequestError if the link would close a cycle of stored links, or `child` is a shadow root.
 * @example
 * ```ts
 * import { Event, EventTarget, setParent } from 'event-target-tree';
 *
 * const list = new EventTarget(), row = new EventTarget();
 * setParent(row, list);
 * list.addEventListener('select', (event) => console.log(event.target === row));
 * row.dispatchEvent(new Event('select', { bubbles: true })); // → true
 * ```
 */
export function setParent(child: EventTarget, parent: EventTarget | null): void {
  const childRecord = targetRecordOf(child, 'child');
  if (parent !== null) {
    const parentRecord = targetRecordOf(parent, 'parent');
    if (shadowHostOf(childRecord)) throw hierarchyError('"child" is a shadow root');
    if (isInclusiveAncestor(childRecord, parentRecord)) throw hierarchyError('"child" would be its own ancestor');
    parentRecord.childCount++;
  }
  if (childRecord.parent) targetRecordOf(childRecord.parent, 'parent').childCount--;
  childRecord.parent = parent;
}

/**
 * Returns the parent that `setParent` gave a target, or null. It does not call `[getTheParent]`, is null for a shadow
 * root, and is never a slot.
 */
export function getParent<Node = unknown>(child: EventTarget & HasEventMap<unknown, Node>): TreeMember<Node> | null {
  return targetRecordOf(child, 'child').parent as TreeMember<Node> | null;
}
