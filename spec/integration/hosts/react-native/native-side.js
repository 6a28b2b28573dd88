// What React Native's native code gives its scripts, in place of a phone: a clock, a network and a socket.
// A request for a URL that ends in "never" gets no answer, and any other gets `body`.
/* global HermesInternal, print */
const body = '{"ok":true}';

// The shell of Hermes runs its tasks in the order that they were queued, whatever their delays.
const queueTask = globalThis.setTimeout;
const timers = new Map();
let [now, lastTimerId] = [0, 0];

function runNextTimer() {
  const [next] = [...timers.values()].sort((a, b) => a.time - b.time || a.id - b.id);
  if (!next) return;
  timers.delete(next.id);
  now = next.time;
  next.task();
}

function setTimeout(task, delay = 0) {
  const id = ++lastTimerId;
  timers.set(id, { id, task, time: now + delay });
  queueTask(runNextTimer);
  return id;
}

export const emit = (name, value) => globalThis.__rctDeviceEventEmitter.emit(name, value);

/** The ids of the requests that have been neither answered nor aborted. */
export const openRequests = new Set();

function answer(id, url, responseType) {
  if (!openRequests.delete(id)) return;
  emit('didReceiveNetworkResponse', [id, 200, { 'content-type': 'application/json' }, url]);
  emit('didReceiveNetworkData', [
    id,
    responseType === 'blob' ? { blobId: 'body', offset: 0, size: body.length } : body,
  ]);
  emit('didCompleteNetworkResponse', [id, null]);
}

const modules = {
  Networking: {
    sendRequest(_method, url, id, _headers, _data, responseType) {
      openRequests.add(id);
      if (!url.endsWith('never')) setTimeout(() => answer(id, url, responseType), 1);
    },
    abortRequest: (id) => openRequests.delete(id),
  },
  BlobModule: { getConstants: () => ({}), addNetworkingHandler() {}, createFromParts() {} },
  FileReaderModule: { readAsText: async () => body },
  PlatformConstants: { getConstants: () => ({}) },
  WebSocketModule: { connect() {} },
  NativeMicrotasksCxx: { queueMicrotask: HermesInternal.enqueueJob },
};

/** The Hermes of React Native has this, and its shell does not. */
class TextEncoder {
  encode(text) {
    return Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));
  }
}

Object.assign(globalThis, {
  TextEncoder,
  RN$Bridgeless: true,
  nativeModuleProxy: modules,
  __turboModuleProxy: (name) => modules[name],
  console: { log: print, warn: print, error: print, assert() {} },
  performance: { now: () => now },
  setTimeout,
  clearTimeout: (id) => timers.delete(id),
});
