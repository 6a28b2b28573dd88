// node --expose-gc service-jobs.cjs <count> <classes>
// Runs each pattern of docs/services.md for many jobs of one app, and prints the bytes that a job leaves behind, as JSON.
const events = require('node:events');
const { setImmediate: settle } = require('node:timers/promises');
const main = require('event-target-tree');
const compat = require('event-target-tree/compat');
const helpers = require('event-target-tree/helpers');
const web = require('event-target-tree/web');

const { delegate, dispatchAndWait, emit, observeListeners, on, onAny } = helpers;
const [count, classes] = process.argv.slice(2);
const isNodeAlone = classes === "Node's targets and signals";
const { AbortController, AbortSignal } = classes === 'our targets and signals' ? web : globalThis;
const once = isNodeAlone ? events.once : helpers.once;

function createUnit(parent, unit = isNodeAlone ? new EventTarget() : new main.EventTarget()) {
  unit.controller = new AbortController();
  unit.signal = parent ? AbortSignal.any([parent.signal, unit.controller.signal]) : unit.controller.signal;
  if (parent && !(unit instanceof EventTarget)) main.setParent(unit, parent);
  return unit;
}

const ignore = () => {};
const fail = () => Promise.reject('oops');

/** Each listener refers to its job, as real ones do. */
const everywhere = {
  'a listener with the signal': (job) => job.addEventListener('x', () => job, { signal: job.signal }),
  "a listener with the app's signal": (job, app) => job.addEventListener('x', () => job, { signal: app.signal }),
  'a once that is answered'(job) {
    const waiting = once(job, 'done', { signal: job.signal });
    emit(job, 'done');
    return waiting;
  },
  'a pending once': (job) => void once(job, 'done', { signal: job.signal }),
  'an abort listener': (job) => job.signal.addEventListener('abort', () => job),
  'both of those, and then an abort'(job) {
    job.signal.addEventListener('abort', () => job, { once: true });
    const waiting = once(job, 'done', { signal: job.signal });
    job.controller.abort('finished');
    return waiting.catch(ignore);
  },
};

const onOurTargets = {
  on: (job) => on(job, 'x', () => job, { signal: job.signal }),
  'on, for one call': (job) => on(job, 'x', () => job, { signal: job.signal, once: true }),
  "on, at the host's target": (job) => on(new EventTarget(), 'x', () => job, { signal: job.signal }),
  onAny: (job) => onAny(job, () => job, { signal: job.signal }),
  delegate: (job) => delegate(job, 'x', Boolean, () => job, { signal: job.signal }),
  compat: (job) => new compat.EventTarget().addEventListener('x', () => job, { signal: job.signal }),
  'an observed listener'(job) {
    observeListeners(job, 'x', { last: () => job });
    on(job, 'x', () => job, { signal: job.signal });
  },
  'a rejection that a boundary takes'(job, app) {
    app[main.onListenerError] = ignore;
    on(job, 'x', fail, { signal: job.signal });
    emit(job, 'x');
  },
  dispatchAndWait(job) {
    on(job, 'x', fail, { signal: job.signal });
    return dispatchAndWait(job, new main.Event('x')).catch(ignore);
  },
  'a logger on the app'(job, app) {
    const stopLogging = onAny(app, () => job);
    emit(job, 'x');
    stopLogging();
  },
};

/** A chain of finalizers needs a collection for each link. */
async function settledHeap() {
  for (let round = 0; round < 4; round++) {
    globalThis.gc();
    await settle();
    await settle();
  }
  return process.memoryUsage().heapUsed;
}

async function bytesPerJob(pattern) {
  const app = createUnit(null);
  events.defaultMaxListeners = Infinity;
  async function heapAfter(jobs) {
    for (let done = 0; done < jobs; done++) await pattern(createUnit(app), app);
    return settledHeap();
  }
  // The first batch is as large as the second, so that the tables of weak maps have grown to their size already.
  const before = await heapAfter(count);
  const after = await heapAfter(count);
  return app.signal.aborted ? NaN : Math.round((after - before) / count);
}

(async () => {
  const results = {};
  for (const [name, pattern] of Object.entries({ ...everywhere, ...(!isNodeAlone && onOurTargets) })) {
    results[name] = await bytesPerJob(pattern);
  }
  console.log(JSON.stringify(results));
})();
