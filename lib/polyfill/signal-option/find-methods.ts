// Finds the addEventListener methods of the host that ignore the `signal` option, to have them obey it.
import type { Event } from '../../classes/event';
import type { EventTarget } from '../../classes/event-target';
import { attempt } from '../../host/attempt';
import { globals, readGlobal } from '../../host/globals';
import { prototypeOf } from '../../host/objects';
import { hostPrototype } from '../../host/prototypes';
import { findTargetRecord } from '../../records/target-record';
import type { AddEventListenerOptions } from '../../types/dictionaries';
import type { AbortController } from '../../web/abort-controller';
import { type Installation, listenerMethodsOf } from '../installation';
import { canPatch, findHolder } from '../patching';
import { isMadeByScript, tryHostController } from '../signals/host-controller';
import { obeySignalOption } from './wrap-methods';

interface Document {
  createElement(name: string): EventTarget;
  createEvent(name: string): Event;
}

/** One of the host's targets to experiment on. */
interface Sample {
  target: EventTarget;
  createEvent(): Event;
}

/** The objects on which the host has defined addEventListener, by the names under which a program knows them. */
type Holders = Record<string, object | undefined>;

const testType = 'event-target-tree-test';

/** In a browser that is older than EventTarget.prototype, each of these has the methods of a target itself. */
export const oldInterfaces = [
  'Node',
  'XMLHttpRequest',
  'WebSocket',
  'EventSource',
  'Worker',
  'MessagePort',
  'FileReader',
];

export function provideSignalOption(installation: Installation): void {
  const sample = attempt(sampleElement) || attempt(sampleTarget);
  if (sample) wrapIfIgnored(installation, sample, findHolders);

  // Signals that a script made may have methods of their own. React Native's WebSocket shares those of its signals.
  const signal = tryHostController()?.signal;
  if (signal && canPatch(prototypeOf(signal)!) && isMadeByScript(signal)) {
    const createEvent = (): Event => ({ type: testType }) as Event;
    wrapIfIgnored(installation, { target: signal, createEvent }, () => ({
      'AbortSignal.prototype': findHolder(signal),
    }));
  }
}

function wrapIfIgnored(installation: Installation, sample: Sample, getHolders: (target: EventTarget) => Holders): void {
  const controller = tryHostController();
  if (!controller || attempt(() => ignoresSignal(sample, controller)) !== true) return;

  const readsOptions = readsOption(sample.target, 'capture');
  const readsOnce = readsOption(sample.target, 'once');
  const holders = getHolders(sample.target);
  const seen: object[] = [];
  for (const owner of Object.keys(holders)) {
    const holder = holders[owner];
    if (!holder || !canPatch(holder) || seen.indexOf(holder) >= 0) continue;
    seen.push(holder);
    installation.patch(listenerMethodsOf(owner), () => obeySignalOption(holder, { readsOptions, readsOnce }));
  }
}

function sampleElement(): Sample {
  const document = readGlobal('document') as Document;
  function createEvent(): Event {
    const event = document.createEvent('Event');
    event.initEvent(testType, false, false);
    return event;
  }
  return { target: document.createElement('div'), createEvent };
}

/** In an old worker, the only target of the host's that is at hand is the global object. */
function sampleTarget(): Sample | undefined {
  const constructed = new (globals.EventTarget as typeof EventTarget)();
  const target = findTargetRecord(constructed) ? (globals as unknown as EventTarget) : constructed;
  if (findTargetRecord(target)) return undefined;
  return { target, createEvent: () => new (globals.Event as typeof Event)(testType) };
}

/** Throws if the sample is no working target. */
function ignoresSignal(sample: Sample, controller: AbortController): boolean {
  if (!isCalled(sample, {})) return false;
  // A host that knows the option refuses null. It may refuse the global controller's signals too, which is its right.
  if (attempt(() => isCalled(sample, { signal: null as never })) === undefined) return false;
  // zone.js obeys the option itself, but throws for a signal that is not the host's.
  return attempt(() => isCalled(sample, { signal: controller.signal }, () => controller.abort())) !== false;
}

/** Whether a listener that is added with these options hears an event. */
function isCalled(sample: Sample, options: AddEventListenerOptions, beforeDispatch?: () => void): boolean {
  const { target } = sample;
  let wasCalled = false;
  function listener(): void {
    wasCalled = true;
  }
  try {
    target.addEventListener(testType, listener, options);
    if (beforeDispatch) beforeDispatch();
    target.dispatchEvent(sample.createEvent());
    return wasCalled;
  } finally {
    target.removeEventListener(testType, listener, options);
  }
}

function readsOption(target: EventTarget, name: string): boolean {
  let wasRead = false;
  function get(): boolean {
    wasRead = true;
    return false;
  }
  const options = Object.defineProperty({}, name, { get, enumerable: true });
  const listener = (): void => {};
  target.addEventListener(testType, listener, options);
  target.removeEventListener(testType, listener, options);
  return wasRead;
}

function findHolders(target: EventTarget): Holders {
  const holder = findHolder(prototypeOf(target));
  if (!holder || holder !== hostPrototype('Node')) return { 'EventTarget.prototype': holder };

  const holders: Holders = {};
  for (const name of oldInterfaces) holders[`${name}.prototype`] = findHolder(hostPrototype(name));
  holders.window = findHolder(globals);
  return holders;
}
