// The part of a tree that one router serves. Listeners may change the tree at any time, so nothing about it is cached.
import { dispatch } from '../../dispatch/dispatch';
import { buildPath, createItem, parentArgument, parentOf } from '../../dispatch/path';
import { attributesKey } from '../../factories/event-members';
import { WeakTable } from '../../host/collections';
import { privateKey } from '../../host/private-key';
import { attach } from '../../host/symbols';
import type { Ref } from '../../host/weak';
import { initializeEvent } from '../../records/event-creation';
import { eventRecordOf } from '../../records/event-record';
import { shadowHostOf, targetRecordOf } from '../../records/target-record';
import { EventFlag } from '../../records/types/flags';
import type { PathBuilder, PathItem } from '../../records/types/path';
import type { TargetRecord } from '../../records/types/target';
import { createProbe } from '../../tree/probe';
import { type InputEventType, eventDefinitions } from '../events/definitions';
import type { EventAttributes } from '../raw/to-attributes';
import { mayBeObserved } from './audience';
import { HookErrors } from './hook-errors';
import { referTo } from './identity';
import type { Settings } from './settings';

/** The targets from the root down to one target, by way of slots and without the shadow roots between. */
export type Ancestry = readonly object[];

/** A target that the router remembers. It is held weakly, since the router is not told when a target is removed. */
export type HeldTarget = Ref<object>;

/** The target that an ancestry leads to. */
export function innermostOf(ancestry: Ancestry): object | undefined {
  return ancestry[ancestry.length - 1];
}

/** How many parents `contains` follows before it leaves the question to `ancestryOf`, which detects cycles. */
const maxUncheckedDepth = 100;

/** Where an event keeps the `data` of the call that caused it. */
const causeKey = privateKey('input.cause');

interface Cause {
  readonly scene: Scene;
  readonly data: unknown;
}

export class Scene {
  readonly hookErrors = new HookErrors();
  private readonly rootRecord: TargetRecord;
  private readonly probe = createProbe();
  private readonly probeRecord = eventRecordOf(this.probe);
  /** Making a new reference each time that a target is entered would add a tenth to a move between branches. */
  private readonly references = new WeakTable<object, HeldTarget>();
  /** The builder of paths through shadow trees, which also retargets a related target. It is null until one is met. */
  private pathBuilder: PathBuilder | null = null;
  private data: unknown = undefined;

  constructor(
    readonly root: object,
    readonly settings: Settings,
  ) {
    this.rootRecord = targetRecordOf(root, 'root');
  }

  /** The result is empty if `target` is not under the root, or a hook on the way throws. */
  ancestryOf(target: object | undefined): Ancestry {
    if (!target || this.hookErrors.hasLost(target)) return [];
    try {
      return this.buildAncestry(target);
    } catch (error) {
      this.hookErrors.keep(error, target);
      return [];
    }
  }

  /** The same, but it lets the error of a hook through. */
  buildAncestry(target: object): Ancestry {
    const { probe, probeRecord, rootRecord } = this;
    const first = createItem(target, targetRecordOf(target, 'target'), target, null);
    try {
      buildPath(first, probe, probeRecord);
    } finally {
      this.pathBuilder ??= probeRecord.pathBuilder;
      probeRecord.pathBuilder = null;
      probeRecord.target = null;
    }

    const ancestry: object[] = [];
    for (let item: PathItem | null = first; item; item = item.next) {
      const isRoot = item.targetRecord === rootRecord;
      if (isRoot || item === first || !shadowHostOf(item.targetRecord)) ancestry.push(item.invocationTarget);
      if (isRoot) return ancestry.reverse();
    }
    return [];
  }

  /** Whether `target` is the root or under it. */
  contains(target: object | undefined): target is object {
    if (!target || this.hookErrors.hasLost(target)) return false;
    // Parents and hosts usually lead to the root, and following them is five times as fast as building the ancestry.
    let node: object | null | undefined = target;
    try {
      for (let depth = 0; node && depth < maxUncheckedDepth; depth++) {
        const targetRecord = targetRecordOf(node, parentArgument);
        if (targetRecord === this.rootRecord) return true;
        node = shadowHostOf(targetRecord) || parentOf(node, targetRecord, this.probe);
      }
    } catch (error) {
      this.hookErrors.keep(error, target);
      return false;
    }
    return this.ancestryOf(target).length > 0;
  }

  isFocusable(target: object): boolean {
    try {
      return this.settings.isFocusable(target);
    } catch (error) {
      this.hookErrors.keep(error);
      return false;
    }
  }

  /** The innermost target of an earlier ancestry that is still under the root, and that `accepts` allows. */
  innermostRemaining(
    ancestry: readonly (object | undefined)[],
    accepts?: (target: object) => boolean,
  ): object | undefined {
    for (let depth = ancestry.length - 1; depth >= 0; depth--) {
      const target = ancestry[depth];
      if (this.contains(target) && (!accepts || accepts(target))) return target;
    }
    return undefined;
  }

  hold(target: object): HeldTarget {
    let held = this.references.get(target);
    if (!held) {
      held = referTo(target);
      this.references.set(target, held);
    }
    return held;
  }

  /** The held target, if it is still under the root. */
  find(held: HeldTarget | undefined): object | undefined {
    return held && innermostOf(this.ancestryOf(held.deref()));
  }

  /** Runs `task`. The events that it dispatches carry `data`. */
  withData<Result>(data: unknown, task: () => Result): Result {
    const outerData = this.data;
    this.data = data;
    try {
      return task();
    } finally {
      this.data = outerData;
    }
  }

  dataOf(event: object): unknown {
    const cause = (event as Record<symbol, Cause | undefined>)[causeKey];
    return cause?.scene === this ? cause.data : undefined;
  }

  /** Dispatches a trusted event, unless there is no target or it has left the scene. Returns false if it was canceled. */
  fire(target: object | undefined, type: InputEventType, attributes: EventAttributes, relatedTarget?: object): boolean {
    return !this.contains(target) || this.fireAtMember(target, type, attributes, relatedTarget);
  }

  /** The same, for a target that is known to be in the scene. */
  fireAtMember(target: object, type: InputEventType, attributes: EventAttributes, relatedTarget?: object): boolean {
    try {
      return this.dispatchNew(target, type, attributes, relatedTarget);
    } catch (error) {
      this.hookErrors.keep(error);
      return true;
    }
  }

  private dispatchNew(
    target: object,
    type: InputEventType,
    attributes: EventAttributes,
    relatedTarget?: object,
  ): boolean {
    const { Class, flags } = eventDefinitions[type];
    const walkedTarget = this.pathBuilder ? relatedTarget : undefined;
    if (!(flags & EventFlag.Bubbles) && !mayBeObserved(target, type, walkedTarget)) return true;

    // The constructor is skipped: the attributes were converted once, and all the events of one input share them.
    const event = Object.create(Class.prototype) as object;
    const eventRecord = initializeEvent(event, type, flags, attributes.timeStamp);
    attach(event, attributesKey, attributes);
    if (this.data !== undefined) attach(event, causeKey, { scene: this, data: this.data } satisfies Cause);
    eventRecord.relatedTarget = relatedTarget ?? null;
    eventRecord.pathBuilder = this.pathBuilder;
    return dispatch(target, targetRecordOf(target, 'hit'), event, eventRecord, EventFlag.Trusted);
  }
}
