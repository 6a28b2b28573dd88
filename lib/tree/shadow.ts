// The links that make components: shadow roots and slots.
import type { EventTarget } from '../classes/event-and-target';
import { Argument, checkWalk, parentOf } from '../dispatch/path';
import { eventRecordOf } from '../records/event-record';
import { targetRecordOf } from '../records/target-record';
import type { ShadowLinks, TargetRecord } from '../records/types';
import { requireObject } from '../webidl/conversions';
import { ExceptionCode, domException, hierarchyError, wrongValue } from '../webidl/errors';
import { climbFromSlot, createProbe, hostOf } from './node-trees';
import { isInclusiveAncestor } from './parent';
import { route } from './router';

export interface ShadowRootInit {
  /** A closed tree is left out of `composedPath()` for listeners outside it. */
  mode: 'open' | 'closed';
}

function linksOf(targetRecord: TargetRecord): ShadowLinks {
  return (targetRecord.shadow ||= { router: route, host: null, closed: false, isHost: false, slot: null });
}

/**
 * Children by hook are not counted, so a root that seems to have none may still contain its host. It is
 * looked for only this far up, which keeps building deep trees linear. A dispatch finds a longer cycle.
 */
const searchedIfChildless = 100;

function contains(root: TargetRecord, host: object, probe: object): boolean {
  let landmark: object | null = null;
  let node: object | null | undefined = host;
  for (let count = 1; node != null && (root.children > 0 || count <= searchedIfChildless); count++) {
    const targetRecord = targetRecordOf(node, Argument.Parent);
    if (targetRecord === root) return true;
    landmark = checkWalk(targetRecord, count, landmark);
    node = hostOf(targetRecord) || parentOf(node, targetRecord, probe);
  }
  return false;
}

/**
 * Makes `root` the shadow root of `host`, for good, and returns it. Link the component's insides under `root`.
 * @throws NotSupportedError if `host` has a shadow root.
 * @throws HierarchyRequestError if `root` has a parent or a host, or contains `host`.
 */
export function attachShadow<Root extends EventTarget>(host: EventTarget, root: Root, init: ShadowRootInit): Root {
  const hostRecord = targetRecordOf(host, 'host');
  const rootRecord = targetRecordOf(root, 'root');
  requireObject(init, 'init');
  const { mode } = init;
  if (mode !== 'open' && mode !== 'closed') wrongValue('init.mode', '"open" or "closed"', mode);
  if (hostRecord.shadow && hostRecord.shadow.isHost) {
    throw domException('NotSupportedError', ExceptionCode.NotSupported, '"host" already has a shadow root');
  }
  if (hostOf(rootRecord)) throw hierarchyError('"root" is already the shadow root of another host');
  const probe = createProbe();
  if (rootRecord.parent || parentOf(root, rootRecord, probe) != null) throw hierarchyError('"root" has a parent');
  if (isInclusiveAncestor(rootRecord, hostRecord) || contains(rootRecord, host, probe)) {
    throw hierarchyError('"root" would be its own ancestor: it contains "host"');
  }

  const links = linksOf(rootRecord);
  links.host = host;
  links.closed = mode === 'closed';
  linksOf(hostRecord).isHost = true;
  hostRecord.children++;
  return root;
}

/**
 * Routes the events of `child` through `slot`, or with null straight to its parent again. The
 * assignment has effect only while `slot` is in the shadow tree of the child's parent.
 * @throws HierarchyRequestError if that is not so now.
 */
export function assignSlot(child: EventTarget, slot: EventTarget | null): void {
  const targetRecord = targetRecordOf(child, 'child');
  if (slot === null) {
    if (targetRecord.shadow) targetRecord.shadow.slot = null;
    return;
  }
  targetRecordOf(slot, 'slot');
  const probe = createProbe();
  const parent = hostOf(targetRecord) ? null : parentOf(child, targetRecord, probe);
  const host = parent == null ? null : targetRecordOf(parent, Argument.Parent);
  if (!host || !host.shadow || !host.shadow.isHost) throw hierarchyError('"child" is not the child of a shadow host');
  if (!climbFromSlot(slot, host, probe, eventRecordOf(probe))) {
    throw hierarchyError('"slot" is not in the shadow tree of the parent of "child"');
  }
  linksOf(targetRecord).slot = slot;
}
