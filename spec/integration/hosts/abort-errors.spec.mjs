// The error of an aborted fetch, for each reason on each host whose fetch the polyfill wraps.
/* global server */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { modernScript, modernScriptForChromium64 } from '../../support/builds.mjs';
import { listen } from '../../support/chromium.mjs';
import { root } from '../../support/process.mjs';
import { whatwgFetch } from './libraries.mjs';
import { buildApp, runApp } from './react-native.mjs';
import { chromium, node, oldChromium, resultOn } from './runners.mjs';
import { createAnswerer } from './server.mjs';

const require = createRequire(import.meta.url);
const polyfill = modernScriptForChromium64('/polyfill/web');

/** Runs on each host. It has no `await`, for Hermes. */
function errorsByReason() {
  function abortedWith(reason) {
    const controller = new AbortController();
    setTimeout(() => controller.abort(reason), 5);
    return controller.signal;
  }
  const signals = {
    'no reason': () => abortedWith(undefined),
    'a string': () => abortedWith('why'),
    'an Error': () => abortedWith(new Error()),
    "a library's TimeoutError": () => abortedWith(Object.assign(new Error(), { name: 'TimeoutError' })),
    "the app's timeout": () => abortedWith(new DOMException('slow', 'TimeoutError')),
    "the app's timeout, beforehand": () => AbortSignal.abort(new DOMException('slow', 'TimeoutError')),
    'timeout()': () => AbortSignal.timeout(5),
    'timeout(), through any()': () => AbortSignal.any([AbortSignal.timeout(5)]),
  };
  const errors = {};
  function note(name) {
    const signal = signals[name]();
    return fetch(`${server}never`, { signal }).catch((error) => {
      const kind = error instanceof DOMException ? `DOMException ${error.code}` : `type ${error.type}`;
      errors[name] = error === signal.reason ? 'the reason' : `${error.name}, ${kind}`;
    });
  }
  return Promise.all(Object.keys(signals).map(note)).then(() => errors);
}

const timeouts = ["the app's timeout", "the app's timeout, beforehand", 'timeout()', 'timeout(), through any()'];
const cancellations = ['no reason', 'a string', 'an Error', "a library's TimeoutError"];

/** The rule: a timeout gives its reason on every host. A cancellation gives what the host always gave for an abort. */
const expectedErrors = (forCancellation) =>
  Object.fromEntries([
    ...timeouts.map((name) => [name, 'the reason']),
    ...cancellations.map((name) => [name, forCancellation]),
  ]);

const abortError = 'AbortError, DOMException 20';

let app;
async function onReactNative(beforePolyfill) {
  app ??= await buildApp('react-native76');
  const setUp = `({ web }) => {
    ${beforePolyfill};
    web();
    globalThis.server = 'http://localhost/';
    globalThis.otherUses = { errors: ${errorsByReason} };
  }`;
  return runApp(app, setUp).errors;
}

async function inJsdom() {
  const { server, url } = await listen(createAnswerer());
  const { window } = new (require('jsdom20').JSDOM)('', { url, runScripts: 'outside-only' });
  try {
    window.eval(`var server = '${url}';\n${whatwgFetch}${modernScript('/polyfill/web')}`);
    return { ...(await window.eval(`(${errorsByReason})()`)) };
  } finally {
    window.close();
    server.close().closeAllConnections();
  }
}

const requireOf = (path) => `require(${JSON.stringify(path)})`;
const withNodeFetch = `global.fetch = ${requireOf(require.resolve('node-fetch'))};
  ${requireOf(join(root, 'dist/node/polyfill-web.js'))};`;

const hosts = {
  'the newest Chromium': [() => resultOn(chromium, polyfill, errorsByReason), 'the reason'],
  'Chromium 64, whose fetch ignores signals': [() => resultOn(oldChromium(64), polyfill, errorsByReason), 'the reason'],
  'Chromium 79': [() => resultOn(oldChromium(79), polyfill, errorsByReason), abortError],
  'React Native 0.76': [() => onReactNative(''), abortError],
  'React Native 0.76, with its fetch loaded first': [() => onReactNative('globalThis.fetch.name'), abortError],
  'whatwg-fetch in jsdom 20': [inJsdom, abortError],
  'node-fetch on Node 12': [() => resultOn(node(12), withNodeFetch, errorsByReason), 'AbortError, type aborted'],
  'node-fetch on Node 14': [() => resultOn(node(14), withNodeFetch, errorsByReason), 'AbortError, type aborted'],
};

describe('an aborted fetch rejects with the reason of a timeout', () => {
  for (const [name, [errorsOnHost, forCancellation]] of Object.entries(hosts)) {
    it(`and otherwise with "${forCancellation}", on ${name}`, async () => {
      expect(await errorsOnHost()).to.deep.equal(expectedErrors(forCancellation));
    });
  }
});
