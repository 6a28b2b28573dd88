// Signals for a fetch that is older than they are. Libraries take an AbortController as proof that fetch obeys it.
import { attempt } from '../../host/attempt';
import { nameAccessor } from '../../host/functions';
import { globals, readGlobal } from '../../host/globals';
import { defineHidden, hasMember, hasOwn, isObject } from '../../host/objects';
import { privateKey } from '../../host/private-key';
import { ownDescriptor } from '../../host/reflection';
import { ownSymbols } from '../../host/symbols';
import type { AbortSignalLike } from '../../types/dictionaries';
import { isOurTimeout } from '../../web/our-timeouts';
import type { Installation } from '../installation';
import { type Method, canPatch, setGlobal } from '../patching';
import { guardBody } from './abortable-body';
import { type RequestConstructor, chooseSignal, wrapRequest } from './abortable-request';
import { type Guard, correctError, raceWithAbort } from './guards';
import { type Response, guardReads } from './response-reads';

/** node-fetch has its classes as properties, and they need not be globals. */
type Fetch = Method & { Request?: unknown };

/** What a wrapper does with a request that has a signal. `callHost` calls the host's `fetch`. */
type Send = (signal: AbortSignalLike, callHost: () => unknown) => unknown;

const wrapperKey = /* @__PURE__ */ privateKey('fetch');

/** Makes the host's `fetch` and `Request` take signals, unless they do, and `fetch` reject with the right error. */
export function provideFetch(installation: Installation): void {
  const hostFetch = installation.allows('fetch') && (readGlobal('fetch') as Fetch | undefined);
  if (typeof hostFetch !== 'function' || wrapperKey in hostFetch) return;
  const send = chooseSend(installation, hostFetch);
  if (send) installation.patch(['fetch'], () => setGlobal('fetch', wrapFetch(hostFetch, send)));
  if (send === sendAbortably) provideRequest(installation, requestClassOf(hostFetch)!);
}

/** Undefined for a `fetch` that needs no wrapper. */
function chooseSend(installation: Installation, hostFetch: Fetch): Send | undefined {
  // Only hosts that are newer than signals load their Request on first use. Node cannot load it without WebAssembly.
  const isLazy = !hostFetch.Request && !!ownDescriptor(globals, 'Request')?.get;
  if (!isLazy) {
    const HostRequest = requestClassOf(hostFetch);
    if (HostRequest && !takesSignals(HostRequest)) return sendAbortably;
    if (!HostRequest && installation.hasSet('AbortController')) return sendInDoubt;
  }
  const { timeout } = Object(readGlobal('AbortSignal')) as { timeout?: unknown };
  return isOurTimeout(timeout) ? sendCorrectingErrors : undefined;
}

function requestClassOf(hostFetch: Fetch): RequestConstructor | undefined {
  const HostRequest = hostFetch.Request || readGlobal('Request');
  return typeof HostRequest === 'function' ? (HostRequest as RequestConstructor) : undefined;
}

function provideRequest(installation: Installation, HostRequest: RequestConstructor): void {
  if (HostRequest !== readGlobal('Request') || !canPatch(HostRequest.prototype)) return;
  installation.patch(['Request'], () => setGlobal('Request', wrapRequest(HostRequest)));
}

/** Making a request sends nothing. */
function takesSignals(HostRequest: RequestConstructor): boolean {
  if (isObject(HostRequest.prototype) && hasMember(HostRequest.prototype, 'signal')) return true;
  let hasReadSignal = false;
  const init = {
    get signal(): undefined {
      hasReadSignal = true;
      return undefined;
    },
  };
  attempt(() => new HostRequest('data:,', init));
  return hasReadSignal;
}

/** For a fetch that ignores signals. */
function sendAbortably(signal: AbortSignalLike, callHost: () => unknown, hostMayObey = false): unknown {
  const guard: Guard = (start) => correctError(signal, raceWithAbort(signal, start, hostMayObey));
  return guard(() =>
    Promise.resolve(callHost()).then((response) => {
      if (isObject(response)) guardBody(response, signal, guard);
      return response;
    }),
  );
}

/** For a fetch that has no `Request`, so that only sending something could show whether it obeys signals. */
function sendInDoubt(signal: AbortSignalLike, callHost: () => unknown): unknown {
  return sendAbortably(signal, callHost, true);
}

/** For a fetch that obeys signals, but knows nothing of their reasons. */
function sendCorrectingErrors(signal: AbortSignalLike, callHost: () => unknown): unknown {
  const guard: Guard = (start) => correctError(signal, start());
  return correctError(signal, callHost(), (response) => {
    // A response that has no stream has arrived in full.
    if (isObject(response) && (response as Response).body) guardReads(response, guard);
  });
}

function wrapFetch(hostFetch: Fetch, send: Send): Method {
  function fetch(this: unknown, ...args: unknown[]): unknown {
    const [input, init] = args;
    const signal = chooseSignal(input, init);
    const callHost = (): unknown => hostFetch.apply(this, args);
    return signal ? send(signal, callHost) : callHost();
  }
  forwardProperties(fetch, hostFetch);
  defineHidden(fetch, wrapperKey, true);
  return fetch;
}

/** They are forwarded rather than copied, since node-fetch reads its own `Promise`, and a test's spy counts in its own. */
function forwardProperties(wrapper: object, wrapped: object): void {
  const properties = wrapped as Record<PropertyKey, unknown>;
  for (const key of [...Object.getOwnPropertyNames(wrapped), ...ownSymbols(wrapped)]) {
    if (hasOwn(wrapper, key) || key === 'arguments' || key === 'caller') continue;
    const accessor: PropertyDescriptor = {
      get: () => properties[key],
      set(value: unknown): void {
        properties[key] = value;
      },
      enumerable: !!ownDescriptor(wrapped, key)!.enumerable,
      configurable: true,
    };
    Object.defineProperty(wrapper, key, typeof key === 'string' ? nameAccessor(key, accessor) : accessor);
  }
}
