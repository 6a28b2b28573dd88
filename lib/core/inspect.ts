// What `console.log` prints for an event in Node, Deno and Bun. Browsers have no use for it, so the
// build adds this file to every output but the one for bundlers.
import { sharedKey } from '../host/builtins';
import { defineHidden } from '../host/objects';
import { Event } from './event';
import { findEventState } from './event-state';

type Inspect = (value: unknown, options: object) => string;

export const inspectKey = sharedKey('nodejs.util.inspect.custom');

const shownMembers = [
  'type',
  'bubbles',
  'cancelable',
  'composed',
  'defaultPrevented',
  'eventPhase',
  'target',
  'timeStamp',
  'detail',
];

// The host cannot see a cycle that runs through this function, so even an unlimited depth must end.
const maxDepth = 8;

function inspectEvent(
  this: Record<string, unknown>,
  depth: number | null,
  options: object,
  inspect?: Inspect,
): unknown {
  if (!inspect || !findEventState(this)) return this;
  const { name } = this.constructor;
  if (depth === null || depth > maxDepth) depth = maxDepth;
  if (depth < 0) return `[${name}]`;
  const fields: Record<string, unknown> = {};
  for (const member of shownMembers.concat(Object.keys(this))) {
    if (member in this) fields[member] = this[member];
  }
  return `${name} ${inspect(fields, Object.assign({}, options, { depth }))}`;
}

defineHidden(Event.prototype, inspectKey, inspectEvent);
