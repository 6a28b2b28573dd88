// What an abort does to a request and to its connection, where the host's fetch is older than signals or than reasons.
/* global server */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { modernScript, modernScriptForChromium64, read } from '../../support/builds.mjs';
import { listen } from '../../support/chromium.mjs';
import { root } from '../../support/process.mjs';
import { controllerOnlyPolyfill, whatwgFetch } from './libraries.mjs';
import { chromium, node, oldChromium, openRequests, resultOn } from './runners.mjs';
import { createAnswerer } from './server.mjs';

const require = createRequire(import.meta.url);
const polyfill = modernScriptForChromium64('/polyfill/web');

/** For each way of using an endless response: how that ends after an abort, and how many connections stay open. */
async function abortTransfers() {
  async function readAll(stream) {
    const reader = stream.getReader();
    while (!(await reader.read()).done);
  }
  function passThrough() {
    let controller;
    const readable = new ReadableStream({ start: (given) => void (controller = given) });
    const sink = { write: (chunk) => controller.enqueue(chunk), abort: (reason) => controller.error(reason) };
    return { readable, writable: new WritableStream(sink) };
  }
  const uses = {
    unread: () => undefined,
    released: ({ body }) => body.getReader().releaseLock(),
    text: (response) => response.text(),
    blob: (response) => response.blob(),
    reader: ({ body }) => readAll(body),
    closed: ({ body }) => body.getReader().closed,
    clone: (response) => response.clone().text(),
    tee: ({ body }) => Promise.all(body.tee().map(readAll)),
    pipeTo: ({ body }) => body.pipeTo(new WritableStream()),
    pipeThrough: ({ body }) => readAll(body.pipeThrough(passThrough())),
  };
  const outcomes = {};
  for (const [name, use] of Object.entries(uses)) {
    const controller = new AbortController();
    const response = await fetch(`${server}endless?${name}`, { signal: controller.signal });
    let outcome = 'pending';
    Promise.resolve(use(response)).then(
      () => (outcome = 'fulfilled'),
      (error) => (outcome = error.name),
    );
    const openBefore = await self.openRequests(name, 1);
    controller.abort();
    const openAfter = await self.openRequests(name, 0);
    outcomes[name] = `${outcome}, ${openBefore} then ${openAfter} open`;
  }
  return outcomes;
}

/** What each way of reading gives for a request that has a signal, and is not aborted. */
async function readBodies() {
  const get = () => fetch(`${server}json`, { signal: new AbortController().signal });
  const [used, blob, piped] = [await get(), await (await get()).blob(), []];
  await (await get()).body.pipeTo(new WritableStream({ write: (chunk) => void piped.push(...chunk) }));
  return {
    text: await used.text(),
    again: [used.bodyUsed, await used.text().catch((error) => error.name)],
    json: await (await get()).clone().json(),
    bytes: [(await (await get()).arrayBuffer()).byteLength, piped.length],
    blob: [blob.size, blob.type],
    notJson: await (
      await fetch(`${server}hello`, { signal: new AbortController().signal })
    )
      .json()
      .catch((error) => error.name),
  };
}

/** What a response still does once its request has been aborted. */
async function useAfterAbort() {
  const controller = new AbortController();
  const { signal } = controller;
  const unread = await fetch(`${server}stalls`, { signal });
  const reader = (await fetch(`${server}hello`, { signal })).body.getReader();
  while (!(await reader.read()).done);
  controller.abort();
  const nameOf = (promise) => promise.then(String, (error) => error.name);
  const copy = unread.clone();
  return {
    clone: [copy.status, copy.url.endsWith('stalls'), copy.headers.get('cache-control')],
    reading: [await nameOf(copy.clone().text()), await nameOf(copy.body.getReader().read())],
    isDone: (await reader.read()).done,
  };
}

async function followWithRequest() {
  const [controller, log] = [new AbortController(), []];
  controller.signal.onabort = () => log.push('given');
  const request = new Request(server, { signal: controller.signal });
  request.signal.onabort = () => log.push('request');
  controller.abort();
  return [log, request.signal instanceof AbortSignal];
}

/** The name of the error for each way of aborting. */
async function timeOut() {
  const nameOf = (promise) => promise.then(String, (error) => error.name || error);
  const never = (signal) => nameOf(fetch(`${server}never`, { signal }));
  const [controller, late] = [new AbortController(), new AbortController()];
  const aborted = never(controller.signal);
  controller.abort('why');
  // whatwg-fetch has no streams, and gives a response only once that has arrived in full.
  const path = 'body' in Response.prototype ? 'stalls' : 'hello';
  const response = await fetch(server + path, { signal: late.signal });
  const timeout = AbortSignal.timeout(5);
  timeout.onabort = () => late.abort(timeout.reason);
  const body = response.body ? await nameOf(response.text()) : 'no stream';
  return {
    timeout: await never(AbortSignal.timeout(5)),
    throughAny: await never(AbortSignal.any([AbortSignal.timeout(5)])),
    body,
    withReason: await aborted,
  };
}

const timeouts = { timeout: 'TimeoutError', throughAny: 'TimeoutError', body: 'TimeoutError' };

/** The results of several functions, from one start of a browser. */
function resultsOn(runner, load, actions) {
  const entries = actions.map((action) => `${action.name}: await (${action})()`);
  return resultOn(runner, `self.openRequests = ${openRequests};\n${load}`, `async () => ({ ${entries} })`);
}

describe('a fetch that ignores signals', () => {
  const actions = [abortTransfers, readBodies, useAfterAbort, followWithRequest];
  let standard;
  before(async () => {
    standard = await resultsOn(chromium, '', actions);
    for (const outcome of Object.values(standard.abortTransfers)) expect(outcome).to.include('1 then 0 open');
  });

  for (const [name, load] of Object.entries({
    'the modern build': polyfill,
    'the ES5 build': read('dist/es5/polyfill-web.min.js'),
    "the modern build after abortcontroller-polyfill's controller": controllerOnlyPolyfill + polyfill,
  })) {
    describe(`that of Chromium 64, with ${name}`, () => {
      let results;
      before(async () => {
        results = await resultsOn(oldChromium(64), load, [...actions, timeOut]);
      });

      it('ends each transfer as the newest Chromium does', () => {
        expect(results.abortTransfers).to.deep.equal(standard.abortTransfers);
      });
      it('reads bodies as the newest Chromium does', () => {
        expect(results.readBodies).to.deep.equal(standard.readBodies);
      });
      it('clones a response after an abort, and leaves a finished reader alone, as the newest Chromium does', () => {
        expect(results.useAfterAbort).to.deep.equal(standard.useAfterAbort);
        expect(results.useAfterAbort).to.deep.include({ reading: ['AbortError', 'AbortError'], isDone: true });
      });
      it('gives a Request a dependent signal', () => {
        expect(results.followWithRequest).to.deep.equal([['given', 'request'], true]);
      });
      it('rejects with the reason', () => {
        expect(results.timeOut).to.deep.equal({ ...timeouts, withReason: 'why' });
      });
    });
  }
});

describe('a fetch that knows no reasons rejects with our timeouts, also while the body is read', () => {
  it('on Chromium 79', async () => {
    expect(await resultOn(oldChromium(79), polyfill, timeOut)).to.deep.equal({ ...timeouts, withReason: 'AbortError' });
  });

  it('with whatwg-fetch in the jsdom of jest 29', async () => {
    const { server, url } = await listen(createAnswerer());
    const { window } = new (require('jsdom20').JSDOM)('', { url, runScripts: 'outside-only' });
    try {
      window.eval(`var server = '${url}';\n${whatwgFetch}${modernScript('/polyfill/web')}`);
      const results = await window.eval(`(${timeOut})()`);
      expect({ ...results }).to.deep.equal({ ...timeouts, body: 'no stream', withReason: 'AbortError' });
    } finally {
      window.close();
      server.close().closeAllConnections();
    }
  });
});

describe('node-fetch as the global fetch', () => {
  async function useNodeFetch() {
    const { nodeFetch } = globalThis;
    const errorOf = (promise) => promise.then(String, (error) => `${error.name} ${error.type}`);
    const controller = new AbortController();
    const { signal } = controller;
    const waiting = errorOf(fetch(`${server}never`, { signal }));
    const reading = errorOf((await fetch(`${server}stalls`, { signal })).text());
    controller.abort();
    return {
      lost: Object.keys(globalThis.hostFetch).filter((name) => fetch[name] !== nodeFetch[name]),
      errors: [await waiting, await reading],
      timeout: await fetch(`${server}never`, { signal: AbortSignal.timeout(5) }).catch((error) => error.name),
    };
  }

  const requireOf = (path) => `require(${JSON.stringify(path)})`;
  const setUps = { itself: 'nodeFetch', 'behind a function': '(...args) => nodeFetch(...args)' };
  for (const major of [12, 14]) {
    for (const [name, hostFetch] of Object.entries(setUps)) {
      it(`keeps its properties and its error on Node ${major}, ${name}`, async () => {
        const load = `global.nodeFetch = ${requireOf(require.resolve('node-fetch'))};
          global.fetch = global.hostFetch = ${hostFetch};
          ${requireOf(join(root, 'dist/node/polyfill-web.js'))};`;
        expect(await resultOn(node(major), load, useNodeFetch)).to.deep.equal({
          lost: [],
          errors: ['AbortError aborted', 'AbortError aborted'],
          timeout: 'TimeoutError',
        });
      });
    }
  }
});
