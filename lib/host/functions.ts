// Giving a function the `name` and `length` that Web IDL says. Before ES2015 they cannot be changed, and stay as they are.
import { hasOwn } from './objects';
import { ownDescriptor } from './reflection';

function redefine(callable: object, key: 'name' | 'length', value: unknown): void {
  const descriptor = ownDescriptor(callable, key);
  if (!descriptor || descriptor.configurable) Object.defineProperty(callable, key, { value, configurable: true });
}

/**
 * V8 stores a function whose `name` was redefined as a dictionary, and `new` then takes two to six times as long. It
 * goes back to its quick layout when the keys of an object that inherits from the function are listed. That works only
 * once, so the name has to be the last of a class's properties to be redefined.
 */
function restoreQuickLayout(callable: object): void {
  // The loop needs a body that bundlers cannot prove to do nothing, or they drop it.
  for (const key in Object.create(callable)) hasOwn(callable, key);
}

export function setName(callable: object, name: string): void {
  redefine(callable, 'name', name);
  restoreQuickLayout(callable);
}

export function setLength(callable: object, length: number): void {
  redefine(callable, 'length', length);
}

/** Names the functions of an accessor "get key" and "set key", and returns it. Other descriptors stay as they are. */
export function nameAccessor(key: string, descriptor: PropertyDescriptor): PropertyDescriptor {
  for (const kind of ['get', 'set'] as const) {
    const callable = descriptor[kind];
    if (callable && callable.name !== `${kind} ${key}`) redefine(callable, 'name', `${kind} ${key}`);
  }
  return descriptor;
}

/** `Object.defineProperty`, for an accessor whose functions are not yet named after it. */
export function defineAccessor(holder: object, key: string, descriptor: PropertyDescriptor): void {
  Object.defineProperty(holder, key, nameAccessor(key, descriptor));
}
