// Measures how one job grows with ten times the work, or with "memory" the heap. Prints JSON. Needs --expose-gc.
// The library is that of the checkout that it runs in.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './statistics.mjs';

const require = createRequire(join(process.cwd(), 'package.json'));
const { Event, EventTarget, setParent } = require('event-target-tree');

let calls = 0;

/** Adds `count` listeners, and has `clear` take them away. Exactly `expected(count)` calls may happen, a last dispatch included. */
function listenerJob(clear, options = () => undefined, expected = () => 0) {
  return (count) => {
    const listeners = Array.from({ length: count }, () => (event) => {
      calls += event.type.length;
    });
    return () => {
      const target = new EventTarget();
      const controller = new AbortController();
      for (const listener of listeners) target.addEventListener('x', listener, options(controller));
      clear(target, listeners, controller);
      target.dispatchEvent(new Event('x'));
      return expected(count);
    };
  };
}

function depthJob(topDown) {
  return (count) => () => {
    const nodes = Array.from({ length: count }, () => new EventTarget());
    for (let step = 1; step < count; step++) {
      const index = topDown ? step : count - step;
      setParent(nodes[index], nodes[index - 1]);
    }
    nodes[0].addEventListener('x', (event) => {
      calls += event.type.length;
    });
    nodes[count - 1].dispatchEvent(new Event('x', { bubbles: true }));
    return 1;
  };
}

function dependentsJob(count) {
  const { AbortController, AbortSignal } = require('event-target-tree/web');
  const listener = () => calls++;
  return () => {
    const controller = new AbortController();
    for (let made = 0; made < count; made++) AbortSignal.any([controller.signal]).onabort = listener;
    controller.abort();
    return count;
  };
}

function backlogJob(count) {
  const { iterate } = require('event-target-tree/helpers');
  return async () => {
    const target = new EventTarget();
    const events = iterate(target, 'x', { limit: count });
    for (let sent = 0; sent < count; sent++) target.dispatchEvent(new Event('x'));
    for (let read = 0; read < count; read++) calls += (await events.next()).value.type.length;
    return count;
  };
}

/** Calls `helper` on a group whose `dispatchEvent` first sends an event of the same type to each of its members. */
function broadcastJob(helper) {
  return (count) => {
    const follow = require('event-target-tree/helpers')[helper];
    const listener = () => void calls++;
    const members = Array.from({ length: count }, () => new EventTarget());
    for (const member of members) member.addEventListener('x', listener);
    class Group extends EventTarget {
      dispatchEvent(event) {
        for (const member of members) member.dispatchEvent(new Event(event.type));
        return super.dispatchEvent(event);
      }
    }
    return async () => {
      await follow(new Group(), new Event('x'));
      return count;
    };
  };
}

const removeAll = (target, listeners) => listeners.forEach((listener) => target.removeEventListener('x', listener));

/** Each has its smaller size and its set-up. */
export const jobs = {
  'listeners, removed oldest first': [5000, listenerJob(removeAll)],
  'listeners, removed newest first': [
    5000,
    listenerJob((target, listeners) => removeAll(target, [...listeners].reverse())),
  ],
  'listeners, all `once`': [
    5000,
    listenerJob(
      (target) => target.dispatchEvent(new Event('x')),
      () => ({ once: true }),
      (count) => count,
    ),
  ],
  'listeners, all on one signal': [
    5000,
    listenerJob(
      (_target, _listeners, controller) => controller.abort(),
      ({ signal }) => ({ signal }),
    ),
  ],
  'depth, built top down and dispatched': [10000, depthJob(true)],
  'depth, built bottom up and dispatched': [10000, depthJob(false)],
  'dependent signals, made and aborted': [5000, dependentsJob],
  'events that wait in `iterate`, sent and read': [10000, backlogJob],
  'members that an override broadcasts to, under `dispatchAndWait`': [5000, broadcastJob('dispatchAndWait')],
  'members that an override broadcasts to, under `trace`': [5000, broadcastJob('trace')],
};

/** The mean over `repeats` runs, so that both sizes do the same work in a sample and bear their share of collection. */
async function time(run, repeats) {
  calls = 0;
  let expected = 0;
  const start = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) {
    expected += await run();
    // What a WeakRef was made for is kept until the task is over.
    await new Promise(setImmediate);
  }
  const elapsed = (performance.now() - start) / repeats;
  if (calls !== expected) throw new Error(`${calls} listener calls instead of ${expected}`);
  return elapsed;
}

async function measureGrowth([count, prepare]) {
  const [small, large] = [prepare(count), prepare(count * 10)];
  const samples = [];
  while (samples.length < 15) samples.push([await time(small, 30), await time(large, 3)]);
  return { count, small: median(samples.map(([first]) => first)), large: median(samples.map(([, second]) => second)) };
}

function measureMemory() {
  const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const nodes = new Array(1e6).fill(null);
  const empty = heapUsed();
  const start = performance.now();
  for (let index = 0; index < nodes.length; index++) nodes[index] = new EventTarget();
  const created = performance.now() - start;
  const idle = (heapUsed() - empty) / nodes.length;
  const linking = performance.now();
  for (let index = 1; index < nodes.length; index++) setParent(nodes[index], nodes[Math.floor((index - 1) / 10)]);
  const milliseconds = created + performance.now() - linking;
  return { idle, milliseconds, megabytes: (heapUsed() - empty) / 1e6, count: nodes.length };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(
    JSON.stringify(process.argv[2] === 'memory' ? measureMemory() : await measureGrowth(jobs[process.argv[2]])),
  );
}
