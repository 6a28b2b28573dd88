// Listeners get the very object that the host made. So each of its members that tells of a dispatch is overlaid with a
// switch: an accessor that gives our version while we dispatch the event, and the host's at other times.
import { nameAccessor } from '../host/functions';
import { ownDescriptor, readFrom, writeTo } from '../host/reflection';
import { findEventRecord } from '../records/event-record';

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
  'initEvent',
];

const legacyInitializer = /^init.+Event$/;

// The receiver of a switch may be a prototype, or an event that is still under construction. Those have no record.
function isInOurDispatch(receiver: object): boolean {
  const eventRecord = findEventRecord(receiver);
  return !!eventRecord?.currentTarget;
}

function isInOrAfterOurDispatch(receiver: object): boolean {
  const eventRecord = findEventRecord(receiver);
  if (!eventRecord) return false;
  if (eventRecord.currentTarget) return true;
  if (!eventRecord.foreign!.isStillOurs()) return false;
  // A library that keeps the phase in an own field has dispatched the event if that field is back.
  const phaseField = ownDescriptor(receiver, 'eventPhase');
  return !phaseField?.writable;
}

/**
 * @param hostMembers An object that has the host's version of each member, which is usually the event's prototype.
 * @param ourMembers `Event.prototype`.
 */
export function createSwitches(hostMembers: object, ourMembers: object): PropertyDescriptorMap {
  const switches: PropertyDescriptorMap = {};

  function addSwitch(member: string, showsOurs: (receiver: object) => boolean, ourMember = member): void {
    switches[member] = nameAccessor(member, {
      get(this: object): unknown {
        return showsOurs(this) ? readFrom(ourMembers, ourMember, this) : readFrom(hostMembers, member, this);
      },
      set(this: object, value: unknown): void {
        writeTo(isInOurDispatch(this) ? ourMembers : hostMembers, member, value, this);
      },
      enumerable: true,
    });
  }

  for (const member of lastingMembers) addSwitch(member, isInOrAfterOurDispatch);
  for (const member of dispatchMembers) addSwitch(member, isInOurDispatch);
  // During a dispatch, initCustomEvent and its kind do nothing, just as our initEvent does.
  for (const member in hostMembers) {
    if (legacyInitializer.test(member)) addSwitch(member, isInOurDispatch, 'initEvent');
  }
  return switches;
}
