// The part of a tree that a router serves. Listeners may change it at any time, so it is asked afresh for each event.
import { dispatch } from '../dispatch/dispatch';
import { parentArgument, parentOf } from '../dispatch/path';
import { type Attributes, attributesKey } from '../factories/event-members';
import { clock } from '../host/clock';
import { attach } from '../host/symbols';
import type { Ref } from '../host/weak';
import { initializeEvent } from '../records/event-creation';
import { eventRecordOf } from '../records/event-record';
import { targetRecordOf } from '../records/target-record';
import { hostOf } from '../records/target-record';
import { EventFlag, type PathItem, type PathBuilder } from '../records/types';
import { createProbe } from '../tree/probe';
import { segmentFrom } from '../tree/segments';

export const enum Travel {
  /** As enter and leave events do. */
  None = EventFlag.None,
  Composed = EventFlag.Composed,
  Bubbling = EventFlag.Composed | EventFlag.Bubbles,
  Cancelable = Bubbling | EventFlag.Cancelable,
}

const enum Limit {
  /** Beyond this, a way may be a loop. */
  PlainWay = 99,
}

/** A target that the router remembers. It is held weakly, since the router is not told when one is removed. */
export type Held = Ref<object> | null | undefined;

export function lastOf(path: object[]): object | undefined {
  return path[path.length - 1];
}

export interface Scene {
  readonly root: object;
  /**
   * The targets from the root down to `node`, by way of slots, and without the shadow roots between.
   * Empty if `node` is not under the root.
   */
  pathTo(node: object | null | undefined): object[];
  /** The last target of an earlier path that is still under the root. */
  nearest(path: object[], accepts?: (node: object) => unknown): object | undefined;
  /** The held target, if it is still under the root. */
  findHeld(held: Held): object | undefined;
  /** Dispatches a trusted event, and returns false if it was canceled. Returns undefined if `target` has left the scene. */
  fire(
    target: object | undefined,
    Class: { prototype: object },
    type: string,
    travel: Travel,
    attributes: Attributes,
    relatedTarget?: object,
  ): boolean | undefined;
}

export function createScene(root: object): Scene {
  const rootRecord = targetRecordOf(root, 'root');
  const probe = createProbe();
  const probeRecord = eventRecordOf(probe);
  /** Null until a shadow tree is met. Till then, a related target needs no retargeting. */
  let router: PathBuilder | null = null;

  function pathTo(node: object | null | undefined): object[] {
    const path: object[] = [];
    if (!node) return path;
    const { first, last } = segmentFrom(node, probe, probeRecord);
    if (probeRecord.pathBuilder) (router = probeRecord.pathBuilder)({ first, last }, probe, probeRecord);
    probeRecord.pathBuilder = probeRecord.target = null;
    for (let item: PathItem | null = first; item; item = item.next) {
      const { invocationTarget, targetRecord } = item;
      if (item === first || targetRecord === rootRecord || !hostOf(targetRecord)) path.push(invocationTarget);
      if (targetRecord === rootRecord) return path.reverse();
    }
    return [];
  }

  /** Most targets have a short and plain way to the root, and following that is five times as fast as building it. */
  function contains(target: object | undefined): unknown {
    for (let node: object | null | undefined = target, left = Limit.PlainWay; node && left--;) {
      const targetRecord = targetRecordOf(node, parentArgument);
      if (targetRecord === rootRecord) return true;
      node = hostOf(targetRecord) || parentOf(node, targetRecord, probe);
    }
    return pathTo(target).length;
  }

  return {
    root,
    pathTo,
    findHeld: (held) => lastOf(pathTo(held && held.deref())),
    nearest(path, accepts): object | undefined {
      let depth = path.length - 1;
      while (depth >= 0 && !((!accepts || accepts(path[depth])) && contains(path[depth]))) depth--;
      return path[depth];
    },
    fire(target, { prototype }, type, travel, attributes, relatedTarget) {
      if (!contains(target)) return undefined;
      // No constructor: the attributes were converted once, and serve all the events of one input.
      const event = Object.create(prototype);
      const eventRecord = initializeEvent(
        event,
        type,
        travel as number,
        (attributes.timeStamp ??= clock.now()) as number,
      );
      attach(event, attributesKey, attributes);
      eventRecord.relatedTarget = relatedTarget || null;
      eventRecord.pathBuilder = router;
      return dispatch(target!, targetRecordOf(target, 'hit'), event, eventRecord, EventFlag.Trusted);
    },
  };
}
