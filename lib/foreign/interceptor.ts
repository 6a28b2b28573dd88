// Keeps an event that the library did not make in step with its record, and works around each host's faults.
import { globals } from '../host/globals';
import { hasOwn, prototypeChain } from '../host/objects';
import { ownDescriptor, readFrom, writeTo } from '../host/reflection';
import { call } from '../listeners/call';
import { hasFlag } from '../records/event-record';
import type { EventRecord } from '../records/types/event';
import { EventFlag } from '../records/types/flags';
import type { ForeignInterceptor } from '../records/types/interceptor';
import type { PathItem } from '../records/types/path';
import type { Run } from '../records/types/target';
import { findNodeDispatchKey } from './host-internals';
import type { HostView } from './host-view';
import type { RealEvent } from './real-event';

type HostEventTarget = new () => { dispatchEvent(event: object): boolean };

/** Browsers work these out from the host's own target of the event. */
const relativePosition = /^(offset|layer)[XY]$/;

/** Has a new target of the host's dispatch the event. It throws if there is none that takes the event. */
function dispatchAtNewTarget(event: object, hostTarget: object): void {
  try {
    new (globals.EventTarget as HostEventTarget)().dispatchEvent(event);
  } catch (error) {
    // The event belongs to another realm or to a library. No class but their EventTarget is safe to construct.
    const basePrototype = prototypeChain(hostTarget)
      .filter((holder) => hasOwn(holder, 'dispatchEvent'))
      .pop();
    const Base = basePrototype?.constructor;
    if (Base?.name !== 'EventTarget') throw error;
    new (Base as HostEventTarget)().dispatchEvent(event);
  }
}

export class HostEventInterceptor implements ForeignInterceptor {
  /** Where Node notes that it is dispatching the event. It is looked for once Node has done so. */
  private nodeKey: symbol | undefined = undefined;
  /** What `readMark` gave when we last took the event over. */
  private lastMark: unknown = undefined;
  /** Node never unsets an event's stop flag. Once a stop has had its effect on one dispatch, we ignore the flag. */
  private isStopStuck = false;

  constructor(
    private readonly event: RealEvent,
    private readonly eventRecord: EventRecord,
    private readonly host: HostView,
  ) {}

  isStillOurs(): boolean {
    return this.readMark() === this.lastMark;
  }

  isWithHost(): boolean {
    return this.host.readTarget(this.event) !== null && !!readFrom(this.host.members(), 'eventPhase', this.event);
  }

  begin(): void {
    const hostTarget = this.host.readTarget(this.event);
    if (!hostTarget) this.lastMark = hostTarget;
    this.copyFlags(true);
    if (hostTarget || this.isTrustedByHost()) this.resetFlags();
  }

  call(run: Run, item: PathItem, event: object): unknown {
    try {
      return call.call(run, item.invocationTarget, event);
    } finally {
      this.copyFlags(false);
    }
  }

  cancel(): void {
    // The method is looked up each time, since tests spy on it.
    call.call(readFrom(this.host.members(), 'preventDefault', this.event), this.event);
  }

  end(): void {
    // A listener may have passed the event to a target of the host's.
    if (!this.isStillOurs() || this.host.readCancelBubble(this.event)) this.resetFlags();
  }

  private isTrustedByHost(): boolean {
    return hasOwn(this.event, 'isTrusted') && !!this.event.isTrusted;
  }

  /** A value that changes whenever the host dispatches the event. */
  private readMark(): unknown {
    return this.nodeKey ? this.event[this.nodeKey] : this.host.readTarget(this.event);
  }

  /** The host's own methods may have canceled or stopped the event without our overlay hearing of it. */
  private copyFlags(isAtStart: boolean): void {
    if (this.event.defaultPrevented) this.eventRecord.flags |= EventFlag.Canceled;
    if (this.isStopStuck || !this.host.readCancelBubble(this.event)) return;
    // A stop in a dispatch by the host concerns only that one.
    if (isAtStart || this.isStillOurs()) this.eventRecord.flags |= EventFlag.StopPropagation;
  }

  /** Makes sure that the host's next dispatch changes the mark, even if that is at the same target as its last. */
  private renewMark(hostTarget: object): void {
    const { event } = this;
    for (const member in event) {
      if (relativePosition.test(member)) Object.defineProperty(event, member, { value: event[member] });
    }
    this.nodeKey = findNodeDispatchKey(event);
    if (this.nodeKey) {
      // The mark is Node's "being dispatched" field. Node treats our 0 as false, and its next dispatch leaves a real
      // `false` there, which differs from 0.
      writeTo(event, this.nodeKey, 0, event);
    } else {
      // The mark is the host's `target` of the event. No later dispatch can have this new target, so any will change it.
      dispatchAtNewTarget(event, hostTarget);
    }
  }

  /** Deals with what a dispatch by the host has left on the event. */
  private takeOver(hostTarget: { nodeType?: number }): void {
    try {
      this.renewMark(hostTarget);
    } catch {
      // The host's targets cannot be constructed.
      return;
    }
    // A stop flag that outlasts the dispatch just made is left over from the host's. Chromium unsets it only on nodes.
    if (!hostTarget.nodeType && this.host.readCancelBubble(this.event)) {
      this.eventRecord.flags &= ~EventFlag.StopPropagation;
    }
  }

  private reinitialize(): void {
    const { event } = this;
    const members = this.host.members();
    try {
      const initEvent = readFrom(members, 'initEvent', event);
      if (initEvent) call.call(initEvent, event, event.type, event.bubbles, event.cancelable);
    } catch {
      // Lit's events have the method only to say that it is not implemented.
    }
    if (!this.host.readCancelBubble(event)) return;
    // Deno has no `initEvent`, and that of linkedom leaves the stop flag alone. Both let it be assigned. linkedom's is a
    // plain field, which own-fields.ts has moved to the store.
    writeTo(members, 'cancelBubble', false, ownDescriptor(members, 'cancelBubble')?.writable ? members : event);
  }

  /** Has the host forget that the event is trusted and stopped, but not that it was canceled. */
  private resetFlags(): void {
    const hostTarget = this.host.readTarget(this.event);
    if (hostTarget && !this.isStillOurs()) this.takeOver(hostTarget);
    this.reinitialize();
    if (hasFlag(this.eventRecord, EventFlag.Canceled)) this.cancel();
    this.isStopStuck = !!this.host.readCancelBubble(this.event);
    this.lastMark = this.readMark();
  }
}
