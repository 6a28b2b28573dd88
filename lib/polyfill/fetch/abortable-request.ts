// A Request that takes a signal, for a host whose own does not.
import { attempt } from '../../host/attempt';
import { globals } from '../../host/globals';
import { defineHidden, isObject, prototypeOf } from '../../host/objects';
import { isInstance, setPrototype } from '../../host/prototypes';
import { isSignal } from '../../listeners/signal-like';
import type { AbortSignalLike } from '../../types/dictionaries';
import { AbortSignal } from '../../web/abort-signal';
import { calledWithoutNew } from '../../webidl/errors';
import { defineInterface } from '../../webidl/interfaces';
import { type Method, SideTable, addAttribute, replaceMethod } from '../patching';

export type RequestConstructor = (new (input: unknown, init?: unknown) => object) & { prototype: { clone?: Method } };

/** The signal that each request was given, or null. */
const givenSignals = /* @__PURE__ */ new SideTable<AbortSignalLike | null>('request-signal');
/** Each request's `signal` attribute. It is made when it is first read, since a source may keep it for good. */
const dependentSignals = /* @__PURE__ */ new SideTable<AbortSignalLike>('request-dependent');

/** The signal of `init`, or else that of a request. A null signal in `init` means none. */
export function chooseSignal(input: unknown, init: unknown): AbortSignalLike | undefined {
  let signal = isObject(init) ? (init as { signal?: unknown }).signal : undefined;
  if (signal === undefined && isObject(input)) signal = signalOfRequest(input);
  return isSignal(signal) ? signal : undefined;
}

function signalOfRequest(request: { signal?: unknown }): unknown {
  const given = givenSignals.get(request);
  return given === undefined ? request.signal : given;
}

export function wrapRequest(HostRequest: RequestConstructor): object {
  const { prototype } = HostRequest;

  function Request(this: object, ...args: [input: unknown, init?: unknown]): object {
    if (!isInstance(this, prototype)) calledWithoutNew('Request');
    const request = new HostRequest(...args);
    setPrototype(request, prototypeOf(this));
    const [input, init] = args;
    givenSignals.set(request, chooseSignal(input, init) || null);
    return request;
  }
  defineInterface(Request, 'Request');
  Request.prototype = prototype;
  defineHidden(prototype, 'constructor', Request);
  addAttribute(prototype, 'signal', readSignal);

  const hostClone = prototype.clone;
  if (hostClone) {
    replaceMethod(prototype, 'clone', function clone(this: object): object {
      const copy = hostClone.call(this) as object;
      givenSignals.set(copy, givenSignals.get(this) || null);
      return copy;
    });
  }
  return Request;
}

/** https://fetch.spec.whatwg.org/#dom-request-signal. A request that was given no signal has one that never aborts. */
function readSignal(request: object): AbortSignalLike {
  let signal = dependentSignals.get(request);
  if (!signal) {
    const given = givenSignals.get(request);
    const sources = given ? [given] : [];
    // It should be of the global class, but that may have no any(), or one that refuses the given signal.
    signal = attempt(() => (globals.AbortSignal as typeof AbortSignal).any(sources)) || AbortSignal.any(sources);
    dependentSignals.set(request, signal);
  }
  return signal;
}
