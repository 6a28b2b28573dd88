import { isObject } from './objects';

/** A timer function. The fakes of jest, vitest and sinon have a `clock`. */
export type Timer = ((task: () => void, delay?: number) => unknown) & { clock?: unknown };

/** What a host may offer. Nothing here can be taken for granted. */
export interface HostGlobals {
  [name: string]: unknown;
  AggregateError?: new (errors: unknown[], message: string) => Error;
  DOMException?: new (message: string, name: string) => Error;
  /** React Native's error reporting. */
  ErrorUtils?: { reportError?: (error: unknown) => void };
  console?: Partial<Record<'error' | 'warn' | 'log', (...values: unknown[]) => void>>;
  performance?: { now?: () => number };
  print?: (value: unknown) => void;
  process?: { nextTick?: Timer; emit?: (name: string, value: unknown) => void };
  reportError?: (error: unknown) => void;
  setTimeout?: Timer;
}

/** Only the ES5 files have this. It is `this` of their wrapper, a function that is not strict, so it needs no `eval`. */
declare const sloppyThis: unknown;
declare const self: unknown;
declare const window: unknown;
declare const global: unknown;
declare const console: HostGlobals['console'];

/** A mini-program may give one of the names to an ordinary object. */
function isGlobalObject(value: unknown): value is object {
  return isObject(value) && 'Object' in value;
}

/** Undefined on a host that hides it, as mini-programs do. */
function findGlobalObject(): object | undefined {
  if (typeof globalThis === 'object') return globalThis;
  if (typeof sloppyThis === 'object' && isGlobalObject(sloppyThis)) return sloppyThis;
  if (typeof self === 'object' && isGlobalObject(self)) return self;
  if (typeof window === 'object' && isGlobalObject(window)) return window;
  return typeof global === 'object' && isGlobalObject(global) ? global : undefined;
}

/** The global object. Mini-programs hide that under all its names, so there this is an object with the console alone. */
export const globals = (findGlobalObject() || {
  console: typeof console === 'object' ? console : undefined,
}) as HostGlobals;

/** A global, or undefined if reading it throws. Code that is inside an `attempt` already reads `globals` itself. */
export function readGlobal<Name extends string>(name: Name): HostGlobals[Name] | undefined {
  try {
    return globals[name];
  } catch {
    return undefined;
  }
}

export function canReachGlobalObject(): boolean {
  return 'Object' in globals;
}
