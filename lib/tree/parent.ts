// The stored parent link.
import type { Member } from '../classes/attributes';
import type { EventTarget } from '../classes/event-target';
import { hostOf, targetRecordOf } from '../records/target-record';
import type { TargetRecord } from '../records/types';
import type { Mapped } from '../types/event-maps';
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
    const above = current.parent || hostOf(current);
    if (!above) return false;
    current = targetRecordOf(above, 'parent');
  }
  return true;
}

/**
 * Links `child` under `parent`, or unlinks it. A dispatch that is under way keeps its path.
 * The parent does not keep the child alive.
 * @throws HierarchyRequestError if the link would close a cycle, or `child` is a shadow root.
 */
export function setParent(child: EventTarget, parent: EventTarget | null): void {
  const childRecord = targetRecordOf(child, 'child');
  if (parent !== null) {
    const parentRecord = targetRecordOf(parent, 'parent');
    if (hostOf(childRecord)) throw hierarchyError('"child" is a shadow root');
    if (isInclusiveAncestor(childRecord, parentRecord)) throw hierarchyError('"child" would be its own ancestor');
    parentRecord.childCount++;
  }
  if (childRecord.parent) targetRecordOf(childRecord.parent, 'parent').childCount--;
  childRecord.parent = parent;
}

/** The link that `setParent` stored. It is null for a shadow root, and never a slot. */
export function getParent<Node = unknown>(child: EventTarget & Mapped<unknown, Node>): Member<Node> | null {
  return targetRecordOf(child, 'child').parent as Member<Node> | null;
}
