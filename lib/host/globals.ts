import { findGlobalObject } from './global-object';

/** A timer function. The fakes of jest, vitest and sinon have a `clock`. */
type Timer = ((task: () => void, delay?: number) => unknown) & { clock?: unknown };

/** What a host may offer. Nothing here can be taken for granted. */
export interface HostGlobals {
  [name: string]: unknown;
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

declare const console: HostGlobals['console'];

/** The global object. Mini-programs hide that under all its names, so there this is an object with the console alone. */
export const globals = (findGlobalObject() || {
  console: typeof console === 'object' ? console : undefined,
}) as HostGlobals;

export function canReachGlobalObject(): boolean {
  return 'Object' in globals;
}
