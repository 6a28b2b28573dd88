// What Node, Deno, Bun and chai print for an event.
import { sharedKey } from '../host/builtins';
import { defineHidden } from '../host/objects';
import { findEventRecord } from '../records/event-record';

type Inspect = (value: unknown, options: object) => string;

export const inspectKey = /* @__PURE__ */ sharedKey('nodejs.util.inspect.custom');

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

/** The events that are being printed. The printer cannot see a cycle that runs through our function. */
const open: object[] = [];

/** Node passes its printer as an argument, and chai among the options. */
function inspectEvent(
  this: Record<string, unknown>,
  depth: number | null,
  options: { inspect?: Inspect } = {},
  nodeInspect?: Inspect,
): unknown {
  const isEvent = !!findEventRecord(this);
  // Only Node takes the object itself to mean "print it your way". Others would ask again, without end.
  if (!isEvent && nodeInspect && !options.inspect) return this;
  const inspect = nodeInspect || options.inspect;
  const { name } = this.constructor;
  if (!isEvent || (depth !== null && depth < 0) || open.indexOf(this) >= 0) return `[${name}]`;

  const fields: Record<string, unknown> = {};
  for (const member of shownMembers.concat(Object.keys(this))) {
    if (member in this) fields[member] = this[member];
  }
  if (!inspect) return fields;
  const nested: Record<string, unknown> = { ...options, depth };
  open.push(this);
  try {
    return `${name} ${inspect(fields, nested)}`;
  } finally {
    open.pop();
  }
}

export function makePrintable(prototype: object): void {
  defineHidden(prototype, inspectKey, inspectEvent);
}
