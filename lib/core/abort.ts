import { Cache, Table } from '../host/builtins';
import { isObject } from '../host/objects';
import type { AbortSignalLike } from './types';
import { wrongType } from './webidl';

type Step = () => void;

// One listener on a signal serves all its steps. Hosts scan their lists, and Node warns at the eleventh entry.
const addersBySignal = new Cache<AbortSignalLike, (step: Step) => Step>();

/** Accepts undefined, or anything shaped like an AbortSignal. */
export function toSignal(value: unknown): AbortSignalLike | undefined {
  const signal = value as Partial<AbortSignalLike> | undefined;
  if (signal !== undefined && !(isObject(signal) && 'aborted' in signal && signal.addEventListener && signal.removeEventListener)) {
    wrongType('options.signal', 'an AbortSignal', signal);
  }
  return signal as AbortSignalLike | undefined;
}

function createAdder(signal: AbortSignalLike): (step: Step) => Step {
  const steps = new Table<Step, Step>();
  // Anyone can dispatch an event named "abort", so the listener looks at the signal.
  const listener = (): unknown => signal.aborted && steps.forEach((step) => step());
  const add = (step: Step): Step => {
    if (!steps.size) signal.addEventListener('abort', listener);
    steps.set(step, step);
    return () => {
      steps.delete(step);
      if (!steps.size) signal.removeEventListener('abort', listener);
    };
  };
  addersBySignal.set(signal, add);
  return add;
}

/** Has `step` run when `signal` aborts. Returns the function that takes it off again, which `step` must call. */
export function addAbortStep(signal: AbortSignalLike, step: Step): Step {
  return (addersBySignal.get(signal) || createAdder(signal))(step);
}
