// The stored parent link.
import type { Member } from '../classes/attributes';
import type { EventTarget } from '../classes/event-and-target';
import type { Mapped } from '../classes/event-maps';
import { targetRecordOf } from '../records/target-record';
import type { TargetRecord } from '../records/types';
import { hierarchyError } from '../webidl/errors';

/**
 * Whether stored links, to parents and to hosts, lead from `descendant` up to `ancestor`.
 * @internal
 */
export function isInclusiveAncestor(ancestor: TargetRecord, descendant: TargetRecord): boolean {
  // A target without children is above nothing. This keeps building a chain from the top down linear.
  while (descendant !== ancestor && ancestor.children > 0) {
    const next = descendant.parent || (descendant.shadow && descendant.shadow.host);
    if (!next) return false;
    descendant = targetRecordOf(next, 'parent');
  }
  return descendant === ancestor;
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
    if (childRecord.shadow && childRecord.shadow.host) throw hierarchyError('"child" is a shadow root');
    if (isInclusiveAncestor(childRecord, parentRecord)) throw hierarchyError('"child" would be its own ancestor');
    parentRecord.children++;
  }
  if (childRecord.parent) targetRecordOf(childRecord.parent, 'parent').children--;
  childRecord.parent = parent;
}

/** The link that `setParent` stored. It is null for a shadow root, and never a slot. */
export function getParent<Node = unknown>(child: EventTarget & Mapped<unknown, Node>): Member<Node> | null {
  return targetRecordOf(child, 'child').parent as Member<Node> | null;
}
