// overlay.ts for engines that cannot change a prototype, or whose events cannot be overlaid at all.
import { WeakTable } from '../host/collections';
import { defineAccessor } from '../host/functions';
import { hasOwn, prototypeOf } from '../host/objects';
import { ownDescriptor } from '../host/reflection';
import { attach } from '../host/symbols';
import { eventRecordOf } from '../records/event-record';
import { eventKey } from '../records/keys';
import { createSwitches } from './switches';

/** Old WebKit and Chrome keep an event's attributes as own properties that cannot be changed. */
export function needsStandIn(event: object): boolean {
  const descriptor = ownDescriptor(event, 'eventPhase');
  const isMadeByScript = Object.prototype.toString.call(event) === '[object Object]';
  return descriptor !== undefined && !descriptor.get && !isMadeByScript;
}

function forward(event: Record<string, unknown>, key: string): PropertyDescriptor {
  return {
    get(): unknown {
      const value = event[key];
      return typeof value === 'function' && !hasOwn(event, key) ? value.bind(event) : value;
    },
    set(value: unknown): void {
      event[key] = value;
    },
    enumerable: true,
    configurable: true,
  };
}

/** An object of the event's class that forwards every member to it. */
function createStandIn(event: object): object {
  const standIn = Object.create(prototypeOf(event)) as object;
  for (const key in event) {
    if (key !== 'constructor') defineAccessor(standIn, key, forward(event as Record<string, unknown>, key));
  }
  return standIn;
}

export function hostMembersOf(event: object): object {
  return needsStandIn(event) ? createStandIn(event) : prototypeOf(event)!;
}

/** Makes the stand-in that listeners get in place of the event. The two share the event's record. */
function attachStandIn(event: object): object {
  const standIn = createStandIn(event);
  const eventRecord = eventRecordOf(event);
  attach(standIn, eventKey, eventRecord);
  eventRecord.foreign!.standIn = standIn;
  return standIn;
}

const switchesByHost = new WeakTable<object, PropertyDescriptorMap>();

function switchesFor(hostMembers: object, ourMembers: object): PropertyDescriptorMap {
  let switches = switchesByHost.get(hostMembers);
  if (!switches) {
    switches = createSwitches(hostMembers, ourMembers);
    switchesByHost.set(hostMembers, switches);
  }
  return switches;
}

export function overlay(event: object, hostMembers: object, ourMembers: object): void {
  const overlaid = needsStandIn(event) ? attachStandIn(event) : event;
  const switches = switchesFor(hostMembers, ourMembers);
  for (const member of Object.keys(switches)) {
    const { get, set } = switches[member];
    // An own accessor is a stand-in's or another copy's, and is replaced. A value that the program has set stays.
    const existing = ownDescriptor(overlaid, member);
    if (!existing || existing.get) Object.defineProperty(overlaid, member, { get, set, configurable: true });
  }
}
