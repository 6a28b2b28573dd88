// Listeners get the very same object that the host made, so the members that tell of a dispatch are
// overlaid with switches: ours while we dispatch the event, and the host's at other times.
import { readFrom, writeTo } from '../host/builtins';
import { findEventRecord } from '../records/event-record';

/** The first two outlast a dispatch. */
const switched = [
  'target',
  'srcElement',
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

/**
 * The switches that go over the prototype `host`.
 * @param ours `Event.prototype`.
 */
export function overlayMembers(host: object, ours: object): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = {};

  function addSwitch(member: string, index: number): void {
    function isOurs(receiver: object): unknown {
      // The receiver may be a prototype, or an event that is still under construction.
      const eventRecord = findEventRecord(receiver);
      return eventRecord && eventRecord.foreign!.isOurs(index < 2);
    }
    members[member] = {
      get(): unknown {
        return isOurs(this) ? readFrom(ours, switched[index], this) : readFrom(host, member, this);
      },
      set(value: unknown): void {
        writeTo(isOurs(this) ? ours : host, member, value, this);
      },
      enumerable: true,
    };
  }

  switched.forEach(addSwitch);
  // During a dispatch, initCustomEvent and its kind do nothing, just as initEvent does.
  for (const member in host) if (member.match(/^init.*Event$/)) addSwitch(member, switched.length - 1);
  return members;
}
