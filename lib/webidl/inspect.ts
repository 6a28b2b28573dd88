// What Node, Deno, Bun and chai print for an object whose state is all behind getters.
import { defineHidden, prototypeChain } from '../host/objects';
import { sharedKey } from '../host/symbols';

type Printable = Record<string, unknown>;
type Inspect = (value: unknown, options: object) => string;

export const inspectKey = /* @__PURE__ */ sharedKey('nodejs.util.inspect.custom');

/** These say the same as another attribute. */
const legacyAttributes = ['srcElement', 'cancelBubble', 'returnValue'];

/** The objects that are being printed. The printer cannot see a cycle that runs through our function. */
const beingPrinted: object[] = [];

/** The enumerable getters of the object's classes, those of the base class first. */
function attributeNamesOf(object: object): string[] {
  const names: string[] = [];
  const seen = legacyAttributes.slice();
  for (const prototype of prototypeChain(object).slice(1).reverse()) {
    for (const name of Object.keys(prototype)) {
      // The base class decides what a member is, since the overlay of a host's event turns methods into getters.
      if (seen.indexOf(name) < 0 && Object.getOwnPropertyDescriptor(prototype, name)!.get) names.push(name);
      seen.push(name);
    }
  }
  return names;
}

/** The attributes and the own fields of an instance. Undefined for anything else, such as a prototype. */
function fieldsOf(object: Printable): Printable | undefined {
  const fields: Printable = {};
  for (const name of attributeNamesOf(object)) {
    try {
      fields[name] = object[name];
    } catch {
      // A getter refuses an object that is no instance of its class.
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
