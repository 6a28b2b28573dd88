// All that relies on a host's internals is in this file. None of it is a promise of the host's, so each function gives
// undefined if it does not find what it expects, and each caller then does what it does on any other host.
import { attempt } from '../host/attempt';
import { globals } from '../host/globals';
import { isObject } from '../host/objects';
import { ownSymbols } from '../host/symbols';

function findOwnSymbol(object: object, description: RegExp): symbol | undefined {
  return ownSymbols(object).filter((symbol) => description.test(String(symbol)))[0];
}

/**
 * The key of the field in which Node notes that it is dispatching an event. Node sets it to false after each listener,
 * and so hides from the second listener on that the event is in flight.
 */
export function findNodeDispatchKey(event: object): symbol | undefined {
  return findOwnSymbol(event, /BeingDispatched/);
}

/**
 * The window of one of jsdom's targets. Only some of them lead to it by a standard member.
 * From jsdom 30.1 on, a target no longer has this symbol.
 */
export function findJsdomWindow(target: object): object | undefined {
  const key = findOwnSymbol(target, /^Symbol\(impl\)$/);
  const implementation = key && (target as Record<symbol, { _globalObject?: unknown } | undefined>)[key];
  const window = implementation?._globalObject;
  return isObject(window) ? window : undefined;
}

/**
 * The key under which Node's `AbortSignal.any` notes its results on each source. Up to Node 22 it does so on any object,
 * and then waits for an abort that only Node's own signals tell it of.
 */
export function findNodeDependentsKey(): symbol | undefined {
  return attempt(() => {
    const { signal } = new (globals.AbortController as new () => { signal: object })();
    (globals.AbortSignal as { any(signals: object[]): object }).any([signal]);
    return findOwnSymbol(signal, /kDepend[ae]ntSignals/);
  });
}
