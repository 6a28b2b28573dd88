// The links that make components: shadow roots and slots.
import type { EventTarget } from '../classes/event-target';
import { LoopGuard } from '../dispatch/loop-guard';
import { parentArgument, parentOf } from '../dispatch/path';
import { eventRecordOf } from '../records/event-record';
import { shadowHostOf, targetRecordOf } from '../records/target-record';
import type { ShadowLinks, TargetRecord } from '../records/types/target';
import { requireObject } from '../webidl/conversions';
import { ExceptionCode, domException, hierarchyError, wrongValue } from '../webidl/errors';
import { SlotAssignment } from './assignment';
import { isInclusiveAncestor } from './parent';
import { createProbe } from './probe';
import { segmentFromSlot } from './segments';
import { buildShadowPath } from './shadow-path';

/** The options of `attachShadow`. */
export interface ShadowRootInit {
  /** A closed tree is left out of `composedPath()` for listeners outside it. */
  mode: 'open' | 'closed';
}

function linksOf(targetRecord: TargetRecord): ShadowLinks {
  targetRecord.shadow ??= { pathBuilder: buildShadowPath, host: null, closed: false, isHost: false, assignment: null };
  return targetRecord.shadow;
}

/**
 * A child by hook is not counted, so a root that seems to have no children may still contain its host. Such a root is
 * looked for only this many steps up, which keeps building deep trees linear. A dispatch finds a longer cycle.
 */
const stepsSearchedIfChildless = 100;

/** Whether an event would come from `node` up to `root`, by hooks as well as by stored links. */
function isOnPathFrom(node: object, root: TargetRecord, probe: object): boolean {
  const mostSteps = root.childCount > 0 ? Infinity : stepsSearchedIfChildless;
  const loopGuard = new LoopGuard();
  let current: object | null | undefined = node;
  for (let step = 0; current != null && step < mostSteps; step++) {
    const targetRecord = targetRecordOf(current, parentArgument);
    if (targetRecord === root) return true;
    loopGuard.visit(targetRecord);
    current = shadowHostOf(targetRecord) ?? parentOf(current, targetRecord, probe);
  }
  return false;
}

/**
 * Hides a component's inner targets from listeners outside it, as the DOM's shadow trees do. It makes `root` the shadow
 * root of `host`, permanently, and returns it. Link the inner targets under `root`.
 * @throws NotSupportedError if `host` has a shadow root.
 * @throws HierarchyRequestError if `root` has a parent or a host, or contains `host`.
 * @example
 * ```ts
 * import { Event, EventTarget, attachShadow, setParent } from 'event-target-tree';
 *
 * const slider = new EventTarget(), thumb = new EventTarget();
 * setParent(thumb, attachShadow(slider, new EventTarget(), { mode: 'closed' }));
 * slider.addEventListener('input', (event) => console.log(event.target === slider));
 * thumb.dispatchEvent(new Event('input', { bubbles: true, composed: true })); // → true
 * ```
 */
export function attachShadow<Root extends EventTarget>(host: EventTarget, root: Root, init: ShadowRootInit): Root {
  const hostRecord = targetRecordOf(host, 'host');
  const rootRecord = targetRecordOf(root, 'root');
  requireObject(init, 'init');
  const { mode } = init;
  if (mode !== 'open' && mode !== 'closed') wrongValue('init.mode', '"open" or "closed"', mode);
  if (hostRecord.shadow?.isHost) {
    throw domException('NotSupportedError', ExceptionCode.NotSupported, '"host" already has a shadow root');
  }
  if (shadowHostOf(rootRecord)) throw hierarchyError('"root" is already the shadow root of another host');
  const probe = createProbe();
  if (rootRecord.parent || parentOf(root, rootRecord, probe) != null) throw hierarchyError('"root" has a parent');
  if (isInclusiveAncestor(rootRecord, hostRecord) || isOnPathFrom(host, rootRecord, probe)) {
    throw hierarchyError('"root" would be its own ancestor: it contains "host"');
  }

  const links = linksOf(rootRecord);
  links.host = host;
  links.closed = mode === 'closed';
  linksOf(hostRecord).isHost = true;
  hostRecord.childCount++;
  return root;
}

/** Returns the record of the host. */
function checkAssignment(child: object, targetRecord: TargetRecord, slot: object): TargetRecord {
  const probe = createProbe();
  const parent = shadowHostOf(targetRecord) ? null : parentOf(child, targetRecord, probe);
  const host = parent == null ? null : targetRecordOf(parent, parentArgument);
  if (!host?.shadow?.isHost) throw hierarchyError('"child" is not the child of a shadow host');
  if (!segmentFromSlot(slot, host, probe, eventRecordOf(probe))) {
    throw hierarchyError('"slot" is not in the shadow tree of the parent of "child"');
  }
  return host;
}

/** A hook may assign the same slot in every dispatch, which then costs no new object. */
function storeSlot(targetRecord: TargetRecord, slot: object): SlotAssignment {
  const links = linksOf(targetRecord);
  const former = links.assignment as SlotAssignment | null;
  const assignment = former?.isTo(slot) ? former : new SlotAssignment(slot);
  links.assignment = assignment;
  return assignment;
}

/**
 * A check calls `[getTheParent]` hooks, and those that find slots on demand call `assignSlot` in turn. Such a call only
 * stores its link, which each dispatch checks anyway. Checking it too would never end, or would take quadratic time.
 */
let isChecking = false;

/**
 * Sends the events of `child` through `slot`. With null, they go straight to its parent again. The assignment has
 * effect only while `slot` is in the shadow tree of the child's parent. To find a slot on demand, call this from the
 * child's `[getTheParent]`.
 * @throws HierarchyRequestError if the slot is not in that tree now.
 */
export function assignSlot(child: EventTarget, slot: EventTarget | null): void {
  const targetRecord = targetRecordOf(child, 'child');
  if (slot === null) {
    if (targetRecord.shadow) targetRecord.shadow.assignment = null;
    return;
  }
  targetRecordOf(slot, 'slot');
  if (isChecking) {
    storeSlot(targetRecord, slot);
    return;
  }
  const former = targetRecord.shadow?.assignment ?? null;
  isChecking = true;
  try {
    const host = checkAssignment(child, targetRecord, slot);
    storeSlot(targetRecord, slot).keepFor(host);
  } catch (error) {
    // The child's own hook may have stored the link that was refused.
    if (targetRecord.shadow) targetRecord.shadow.assignment = former;
    throw error;
  } finally {
    isChecking = false;
  }
}
