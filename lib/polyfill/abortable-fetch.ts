// Signals for a fetch that is older than they are. Libraries take an AbortController as proof that fetch obeys it.
import { globals } from '../host/globals';
import { defineHidden, isObject, prototypeOf } from '../host/objects';
import { isInstance, setPrototype } from '../host/prototypes';
import { abortReason, isSignal } from '../listeners/signal-like';
import { addAbortAlgorithm } from '../listeners/signals';
import type { AbortSignalLike } from '../types/dictionaries';
import { AbortSignal } from '../web/abort-signal';
import { calledWithoutNew } from '../webidl/errors';
import { defineInterface } from '../webidl/interfaces';
import { type Method, SideTable, addAttribute, attempt, canPatch, replaceMethod, setGlobal } from './patching';

type RequestConstructor = (new (input: unknown, init?: unknown) => object) & { prototype: { clone?: Method } };

interface Response {
  body?: { cancel?(): Promise<void>; getReader?: Method } | null;
  clone?: Method;
}

const bodyMethods = ['arrayBuffer', 'blob', 'formData', 'json', 'text'];

const requestSignals = /* @__PURE__ */ new SideTable<AbortSignalLike>('request-signal');

/** Makes the host's `fetch` and `Request` take signals, unless they do. Returns the names that it set. */
export function makeFetchAbortable(): string[] {
  const hostFetch = globals.fetch;
  const HostRequest = globals.Request as RequestConstructor | undefined;
  if (typeof hostFetch !== 'function' || (HostRequest && takesSignals(HostRequest))) return [];

  setGlobal('fetch', wrapFetch(hostFetch as Method));
  if (typeof HostRequest !== 'function' || !canPatch(HostRequest.prototype)) return ['fetch'];
  setGlobal('Request', wrapRequest(HostRequest));
  return ['fetch', 'Request'];
}

/** Making a request sends nothing. */
function takesSignals(HostRequest: RequestConstructor): boolean {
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

/** The signal of `init`, or else that of a request. A null signal in `init` means none. */
function chooseSignal(input: unknown, init: unknown): AbortSignalLike | undefined {
  const given = isObject(init) ? (init as { signal?: unknown }).signal : undefined;
  if (given !== undefined) return isSignal(given) ? given : undefined;
  return isObject(input) ? requestSignals.get(input) : undefined;
}

function wrapRequest(HostRequest: RequestConstructor): object {
  const { prototype } = HostRequest;

  function Request(this: object, ...args: [input: unknown, init?: unknown]): object {
    if (!isInstance(this, prototype)) calledWithoutNew('Request');
    const request = new HostRequest(...args);
    setPrototype(request, prototypeOf(this));
    const [input, init] = args;
    const signal = chooseSignal(input, init);
    if (signal) requestSignals.set(request, signal);
    return request;
  }
  defineInterface(Request, 'Request');
  Request.prototype = prototype;
  defineHidden(prototype, 'constructor', Request);

  addAttribute(prototype, 'signal', (request) => {
    // A request that was given no signal has one that never aborts.
    if (!requestSignals.get(request)) requestSignals.set(request, AbortSignal.any([]));
    return requestSignals.get(request);
  });

  const hostClone = prototype.clone;
  if (hostClone) {
    replaceMethod(prototype, 'clone', function clone(this: object): object {
      const copy = hostClone.call(this) as object;
      const signal = requestSignals.get(this);
      if (signal) requestSignals.set(copy, signal);
      return copy;
    });
  }
  return Request;
}

function wrapFetch(hostFetch: Method): Method {
  return function fetch(...args) {
    const [input, init] = args;
    const signal = chooseSignal(input, init);
    const start = (): unknown => hostFetch.apply(this, args);
    if (!signal) return start();

    return unlessAborted(signal, () =>
      (start() as Promise<Response>).then((response) => {
        if (signal.aborted) discard(response);
        else guardBody(response, signal);
        return response;
      }),
    );
  };
}

/** Settles as the promise of `start` does, or rejects when the signal aborts. It does not start after an abort. */
function unlessAborted(signal: AbortSignalLike, start: () => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const rejectWithReason = (): void => reject(abortReason(signal));
    if (signal.aborted) {
      rejectWithReason();
      return;
    }
    const started = Promise.resolve(start());
    const algorithm = addAbortAlgorithm(signal, signal, rejectWithReason);
    void started.then(resolve, reject).then(() => algorithm.remove());
  });
}

/** Nobody will read a response that arrives after the abort. Canceling its body ends the transfer. */
function discard({ body }: Response): void {
  if (body && body.cancel) body.cancel().catch(() => {});
}

/** Makes each way of reading the body reject when the signal aborts. */
function guardBody(response: Response, signal: AbortSignalLike): void {
  for (const name of bodyMethods) guardMethod(response, name, signal);
  onResult(response, 'clone', (copy) => guardBody(copy, signal));
  // Cloning gives the original a new stream too.
  onResult(response, 'clone', () => guardStream(response, signal));
  guardStream(response, signal);
}

function guardStream({ body }: Response, signal: AbortSignalLike): void {
  if (body) onResult(body, 'getReader', (reader) => guardMethod(reader, 'read', signal));
}

function guardMethod(object: object, name: string, signal: AbortSignalLike): void {
  wrapOwn(object, name, (callHost) => unlessAborted(signal, callHost));
}

function onResult(object: object, name: string, observe: (result: object) => void): void {
  wrapOwn(object, name, (callHost) => {
    const result = callHost() as object;
    observe(result);
    return result;
  });
}

/** Wraps a method for one object only, if the object has it. */
function wrapOwn(object: object, name: string, wrapper: (callHost: () => unknown) => unknown): void {
  const method = (object as Partial<Record<string, Method>>)[name];
  if (typeof method !== 'function' || !Object.isExtensible(object)) return;
  defineHidden(object, name, (...args: unknown[]) => wrapper(() => method.apply(object, args)));
}
