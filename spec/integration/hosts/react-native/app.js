// An app that uses real libraries. It prints what each use gives. `setUpPolyfill` comes from the spec, and may
// set `otherUses` to run in their place.
/* global AbortController, AbortSignal, HermesInternal, WebSocket, fetch, gc, print, require, setTimeout, setUpPolyfill */
import { emit, openRequests } from './native-side.js';
import 'react-native/Libraries/Core/setUpGlobals';
import setUpDOM from 'react-native/src/private/setup/setUpDOM';
import 'react-native/Libraries/Core/polyfillPromise';
import 'react-native/Libraries/Core/setUpTimers';
import 'react-native/Libraries/Core/setUpXHR';
import 'react-native/Libraries/Core/setUpNavigator';
import 'react-native/Libraries/EventEmitter/RCTDeviceEventEmitter';

setUpDOM();
setUpPolyfill({
  web: () => require('event-target-tree/polyfill/web'),
  manual: require('event-target-tree/polyfill/manual'),
});

// The libraries look at the globals as they load.
const axios = require('axios');
const ky = require('ky').default;
const { createStore } = require('jotai/vanilla');
const { atomWithStorage, createJSONStorage } = require('jotai/vanilla/utils');

const [hello, never] = ['http://localhost/hello', 'http://localhost/never'];
const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay));

async function collect() {
  await sleep(0);
  gc();
  return HermesInternal.getInstrumentedStats().js_allocatedBytes;
}

/** Starts a request that is never answered, and aborts it. A collection comes in between. */
async function abortedBy(request, reason) {
  const controller = new AbortController();
  const outcome = request(controller.signal).catch((error) => error.name);
  await sleep(5);
  await collect();
  controller.abort(reason);
  return outcome;
}

/** With one signal for the whole app. An app collects now and then, so this does too. */
async function bytesPerRequest(request) {
  const { signal } = new AbortController();
  async function bytesAfter(requests) {
    for (let count = 1; count <= requests; count++) {
      await request(signal);
      if (count % 100 === 0) await collect();
    }
    return collect();
  }
  const before = await bytesAfter(200);
  const after = await bytesAfter(1000);
  return signal.aborted ? NaN : Math.round((after - before) / 1000);
}

/** How often a listener with a signal is called by one event before the abort, and one after it. */
function callsWithSignal(target, type, fire) {
  const controller = new AbortController();
  let calls = 0;
  target.addEventListener(type, () => calls++, { signal: controller.signal });
  fire();
  controller.abort();
  fire();
  return calls;
}

const uses = {
  'ky gets': () => ky(hello, { signal: new AbortController().signal }).json(),
  'ky aborts': () => abortedBy((signal) => ky(never, { signal })),
  'axios gets': async () => (await axios(hello, { signal: new AbortController().signal })).data,
  'axios aborts': () => abortedBy((signal) => axios(never, { signal })),
  'axios aborts on fetch': () => abortedBy((signal) => axios(never, { signal, adapter: 'fetch' })),
  'fetch aborts with a reason': () => abortedBy((signal) => fetch(never, { signal }), 'why'),
  'fetch times out': () => fetch(never, { signal: AbortSignal.timeout(5) }),
  'fetch times out through any()': () => fetch(never, { signal: AbortSignal.any([AbortSignal.timeout(5)]) }),
  'open requests': () => openRequests.size,
  'ky times out': () => ky(never, { timeout: 5, retry: 0 }),
  'open requests after a timeout of ky': () => openRequests.size,
  'jotai mounts'() {
    const storage = createJSONStorage(() => ({ getItem: () => '"stored"', setItem() {}, removeItem() {} }));
    const [store, atom] = [createStore(), atomWithStorage('key', 'initial', storage)];
    store.sub(atom, () => {});
    return store.get(atom);
  },
  'calls on a WebSocket'() {
    const socket = new WebSocket('ws://localhost');
    emit('websocketOpen', { id: socket._socketId });
    return callsWithSignal(socket, 'message', () => emit('websocketMessage', { id: socket._socketId, data: '' }));
  },
  'calls on a signal'() {
    const [source, remover] = [new AbortController(), new AbortController()];
    let calls = 0;
    source.signal.addEventListener('abort', () => calls++, { signal: remover.signal });
    remover.abort();
    source.abort();
    return calls;
  },
  async 'results of any() that fire after a collection'() {
    const [controller, fired] = [new AbortController(), []];
    AbortSignal.any([controller.signal]).addEventListener('abort', () => fired.push('listener'));
    AbortSignal.any([controller.signal]).onabort = () => fired.push('handler');
    await collect();
    controller.abort();
    return fired;
  },
  'bytes per request of ky': () => bytesPerRequest((signal) => ky(hello, { signal }).json()),
  'bytes per request of axios': () => bytesPerRequest((signal) => axios(hello, { signal })),
};

async function runUses() {
  const results = {};
  for (const [name, use] of Object.entries(globalThis.otherUses ?? uses)) {
    try {
      results[name] = await use();
    } catch (error) {
      results[name] = `throws ${error.name}`;
    }
  }
  print(`REPORT${JSON.stringify(results)}END`);
}

runUses();
