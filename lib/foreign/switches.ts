// Listeners get the very object that the host made. So each of its members that tells of a dispatch is overlaid with a
// switch: an accessor that gives our version while we dispatch the event, and the host's at other times.
import { nameAccessor } from '../host/functions';
import { hasMember } from '../host/objects';
import { ownDescriptor, readFrom, writeTo } from '../host/reflection';
import { call } from '../listeners/call';
import { eventRecordOf, findEventRecord, hasFlag } from '../records/event-record';
import { EventFlag } from '../records/types/flags';

/** These stay ours after our dispatch, until the host dispatches the event. */
export const lastingMembers = ['target', 'srcElement'];

export const dispatchMembers = [
  'currentTarget',
  'eventPhase',
  'composedPath',
  'stopPropagation',
  'cancelBubble',
  'stopImmediatePropagation',
  'preventDefault',
  'returnValue',
];

const legacyInitializer = /^init.*Event$/;

// The receiver of a switch may be a prototype, or an event that is still under construction. Those have no record.
function isInOurDispatch(receiver: object): boolean {
  const eventRecord = findEventRecord(receiver);
  return !!eventRecord?.currentTarget && !eventRecord.foreign!.isWithHost();
}

function isInOrAfterOurDispatch(receiver: object): boolean {
  const eventRecord = findEventRecord(receiver);
  if (!eventRecord) return false;
  if (eventRecord.currentTarget) return !eventRecord.foreign!.isWithHost();
  if (!eventRecord.foreign!.isStillOurs()) return false;
  // A library that keeps the phase in an own field has dispatched the event if that field is back.
  const phaseField = ownDescriptor(receiver, 'eventPhase');
  return !phaseField?.writable;
}

const untrusted = { isTrusted: false };

/** Our version of `initEvent`, `initCustomEvent` and their kind, which do nothing during a dispatch. */
function createInitializer(hostMembers: object, member: string): unknown {
  return function (this: object, ...args: unknown[]): void {
    const eventRecord = eventRecordOf(this);
    if (hasFlag(eventRecord, EventFlag.Dispatch)) return;
    call.call(readFrom(hostMembers, member, this), this, ...args);
    eventRecord.target = null;
  };
}

/**
 * @param hostMembers An object that has the host's version of each member, which is usually the event's prototype.
 * @param ourMembers `Event.prototype`.
 */
export function createSwitches(hostMembers: object, ourMembers: object): PropertyDescriptorMap {
  const switches: PropertyDescriptorMap = {};

  function addSwitch(member: string, showsOurs: (receiver: object) => boolean, ours = ourMembers): void {
    switches[member] = nameAccessor(member, {
      get(this: object): unknown {
        return showsOurs(this) ? readFrom(ours, member, this) : readFrom(hostMembers, member, this);
      },
      set(this: object, value: unknown): void {
        writeTo(isInOurDispatch(this) ? ourMembers : hostMembers, member, value, this);
      },
      enumerable: true,
    });
  }

  for (const member of lastingMembers) addSwitch(member, isInOrAfterOurDispatch);
  for (const member of dispatchMembers) addSwitch(member, isInOurDispatch);
  // The methods of a library's class need not be enumerable.
  const members = hasMember(hostMembers, 'initEvent') ? ['initEvent'] : [];
  for (const member in hostMembers) members.push(member);
  for (const member of members) {
    if (!legacyInitializer.test(member)) continue;
    addSwitch(member, isInOrAfterOurDispatch, { [member]: createInitializer(hostMembers, member) });
  }
  // Browsers have this on each event, and `initEvent` resets it. Node and Deno have no way to reset it.
  if (hasMember(hostMembers, 'isTrusted')) addSwitch('isTrusted', isInOrAfterOurDispatch, untrusted);
  return switches;
}
