import { Cache, Table } from '../host/builtins';
import { isObject } from '../host/objects';
import type { AbortSignalLike } from './types';
import { wrongType } from './webidl';

type Step = () => void;

/** Takes the step with this key off its signal. */
export type Unhook = (key: object) => void;

type Hook = (key: object, step: Step) => Unhook;

// One listener on a signal serves all its steps. Hosts scan their lists, and Node warns at the eleventh entry.
const hooks = new Cache<AbortSignalLike, Hook>();

/** Accepts undefined, or anything shaped like an AbortSignal. */
export function toSignal(value: unknown): AbortSignalLike | undefined {
  const signal = value as Partial<AbortSignalLike> | undefined;
  if (
    signal !== undefined &&
    !(isObject(signal) && 'aborted' in signal && signal.addEventListener && signal.removeEventListener)
  ) {
    wrongType('options.signal', 'an AbortSignal', signal);
  }
  return signal as AbortSignalLike | undefined;
}

function createHook(signal: AbortSignalLike): Hook {
  const steps = new Table<object, Step>();
  // Anyone can dispatch an event named "abort", so the listener looks at the signal.
  const listener = (): unknown => signal.aborted && steps.forEach((step) => step());
  const unhook: Unhook = (key) => {
    steps.delete(key);
    if (!steps.size) signal.removeEventListener('abort', listener);
  };
  const hook: Hook = (key, step) => {
    if (!steps.size) signal.addEventListener('abort', listener);
    steps.set(key, step);
    return unhook;
  };
  hooks.set(signal, hook);
  return hook;
}

/** Has `step` run when `signal` aborts. The step must unhook itself. */
export function addAbortStep(signal: AbortSignalLike, key: object, step: Step): Unhook {
  return (hooks.get(signal) || createHook(signal))(key, step);
}
