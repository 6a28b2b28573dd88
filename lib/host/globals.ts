import { legacyGlobal } from './builtins';

/** A timer, or with a `clock` the fake of one that jest, vitest and sinon make. */
type Timer = ((task: () => void, delay?: number) => unknown) & { clock?: unknown };

/** What a host may offer. Nothing here can be taken for granted. */
export interface HostGlobals {
  [name: string]: unknown;
  DOMException?: new (message: string, name: string) => Error;
  /** React Native's. */
  ErrorUtils?: { reportError?: (error: unknown) => void };
  console?: Partial<Record<'error' | 'warn' | 'log', (...values: unknown[]) => void>>;
  performance?: { now?: () => number };
  print?: (value: unknown) => void;
  process?: { nextTick?: Timer; emit?: (name: string, value: unknown) => void };
  reportError?: (error: unknown) => void;
  setTimeout?: Timer;
}

declare const console: HostGlobals['console'];

/** Mini-programs hide the global object under all its names. There, this has the console alone. */
export const globals = (
  typeof globalThis === 'object' ? globalThis : legacyGlobal || { console: typeof console === 'object' && console }
) as HostGlobals;

export function canReachGlobalObject(): boolean {
  return 'Object' in globals;
}
