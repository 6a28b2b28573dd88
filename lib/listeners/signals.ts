// Abort algorithms for any signal: https://dom.spec.whatwg.org/#abortsignal-abort-algorithms
import { Cache, Table } from '../host/builtins';
import { isObject } from '../host/objects';
import { type Ref, weakly } from '../host/weak';
import type { AbortSignalLike } from '../records/options';
import { type Listener, ListenerFlag } from '../records/types';
import { ExceptionCode, domException, wrongType } from '../webidl/errors';

/** Takes the algorithm with this key off its signal. */
export type Unhook = (key: object) => void;

/** The algorithms that one owner has on one signal. */
interface Group extends Table<object, () => void> {
  ref: Ref<Group>;
  unhook: Unhook;
}

interface Hook {
  (owner: object, key: object, algorithm: () => void): Unhook;
  run(): void;
  refs: Table<Ref<Group>, Ref<Group>>;
}

// One listener on a signal serves all its algorithms. Hosts scan their lists, and Node warns at the eleventh entry.
const hooks = /* @__PURE__ */ new Cache<AbortSignalLike, Hook>();

/** Accepts anything shaped like an AbortSignal. */
export function isSignal(value: unknown): value is AbortSignalLike {
  const signal = value as Partial<AbortSignalLike>;
  return (isObject(signal) && 'aborted' in signal && signal.addEventListener && signal.removeEventListener) as boolean;
}

export function toSignal(value: unknown): AbortSignalLike | undefined {
  return value === undefined || isSignal(value) ? value : wrongType('options.signal', 'an AbortSignal', value);
}

/** Older signals have no reason. */
export function abortReason({ reason }: Pick<AbortSignalLike, 'reason'>): unknown {
  return reason === undefined ? domException('AbortError', ExceptionCode.Abort, 'The signal was aborted') : reason;
}

function createHook(signal: AbortSignalLike): Hook {
  // Only its owner keeps a group alive. One reference for each group is much cheaper than one for each algorithm.
  const groups = new Cache<object, Group>();
  const refs = new Table<Ref<Group>, Ref<Group>>();
  let sweepAbove = 0;

  function forget(ref: Ref<Group>): void {
    refs.delete(ref);
    if (!refs.size) signal.removeEventListener('abort', run);
  }

  function run(): void {
    refs.forEach((ref) => {
      const group = ref.deref();
      if (!group) forget(ref);
      // Anyone can dispatch an event named "abort".
      else if (signal.aborted) group.forEach((algorithm) => algorithm());
    });
  }

  function add(owner: object, key: object, algorithm: () => void): Unhook {
    const group = groups.get(owner) || (new Table() as Group);
    if (!group.ref) {
      groups.set(owner, group);
      group.ref = weakly(group);
      group.unhook = (gone) => {
        group.delete(gone);
        if (!group.size) forget(group.ref);
      };
    }
    if (!group.size) {
      // The signal has not aborted, so a run only sweeps out the groups that were collected.
      if (refs.size > sweepAbove) {
        run();
        sweepAbove = refs.size * 2;
      }
      if (!refs.size) signal.addEventListener('abort', run);
      refs.set(group.ref, group.ref);
    }
    group.set(key, algorithm);
    return group.unhook;
  }

  add.run = run;
  add.refs = refs;
  hooks.set(signal, add);
  return add;
}

/**
 * Has `algorithm` run when `signal` aborts, if `owner` is still alive by then. The signal keeps neither alive.
 * The algorithm must unhook itself.
 */
export function addAbortAlgorithm(signal: AbortSignalLike, owner: object, key: object, algorithm: () => void): Unhook {
  return (hooks.get(signal) || createHook(signal))(owner, key, algorithm);
}

/** For those who hear of an abort sooner, or more surely, than a listener on the signal does. */
export function runAbortAlgorithms(signal: AbortSignalLike): void {
  const hook = hooks.get(signal);
  if (hook) hook.run();
}

/**
 * A dependent signal is marked as aborted some time before its algorithms run. Until then, the listeners
 * that use it stay: a dispatch must not drop them for what the signal says.
 */
export function awaitAbortAlgorithms(signal: AbortSignalLike): void {
  const hook = hooks.get(signal);
  if (!hook) return;
  hook.refs.forEach((ref) => {
    const group = ref.deref();
    if (group) {
      group.forEach((_algorithm, key) => 'flags' in key && ((key as Listener).flags &= ~ListenerFlag.WatchesSignal));
    }
  });
}
