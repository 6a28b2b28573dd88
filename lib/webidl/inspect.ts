// What Node, Deno, Bun and chai print for an object whose state is all behind getters.
import { defineHidden, prototypeChain } from '../host/objects';
import { ownDescriptor } from '../host/reflection';
import { sharedKey } from '../host/symbols';

type Printable = Record<string, unknown>;
type Inspect = (value: unknown, options: object) => string;

export const inspectKey = /* @__PURE__ */ sharedKey('nodejs.util.inspect.custom');

/** These say the same as another attribute. */
const legacyAttributes = ['srcElement', 'cancelBubble', 'returnValue'];

/** The objects that are being printed. The printer cannot see a cycle that runs through our function. */
const beingPrinted: object[] = [];

/**
 * An instance's attributes, which are the enumerable getters of its classes, and then its own fields. The result is
 * undefined for anything else, such as a prototype.
 */
function fieldsOf(object: Printable): Printable | undefined {
  const fields: Printable = {};
  const seen = legacyAttributes.slice();
  // The base class decides what a member is, since the overlay of a host's event turns methods into getters.
  for (const prototype of prototypeChain(object).slice(1).reverse()) {
    for (const name of Object.keys(prototype)) {
      try {
        if (seen.indexOf(name) < 0 && ownDescriptor(prototype, name)!.get) fields[name] = object[name];
      } catch {
        // A getter refuses an object that is no instance of its class.
      }
      seen.push(name);
    }
  }
  if (Object.keys(fields).length === 0) return undefined;
  for (const name of Object.keys(object)) fields[name] = object[name];
  return 'type' in fields ? { type: fields.type, ...fields } : fields;
}

/** Node passes its printer as an argument, and chai among the options. */
function inspect(
  this: Printable,
  depth: number | null,
  options: { inspect?: Inspect } = {},
  nodeInspect?: Inspect,
): unknown {
  const fields = fieldsOf(this);
  // Only Node takes the object itself to mean "print it as usual". Other printers would ask again, without end.
  if (!fields && nodeInspect && !options.inspect) return this;
  const { name } = this.constructor;
  const isTooDeep = depth !== null && depth < 0;
  if (!fields || isTooDeep || beingPrinted.indexOf(this) >= 0) return `[${name}]`;

  const print = nodeInspect || options.inspect;
  if (!print) return fields;
  beingPrinted.push(this);
  try {
    return `${name} ${print(fields, { ...options, depth })}`;
  } finally {
    beingPrinted.pop();
  }
}

/** Has the instances of a class, and of its subclasses, print their attributes. */
export function makePrintable(prototype: object): void {
  defineHidden(prototype, inspectKey, inspect);
}
