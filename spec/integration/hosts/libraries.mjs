// Other people's polyfills and patches, each as a script that does what its own instructions say.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { read } from '../../support/builds.mjs';
import { installPackages } from '../../support/install.mjs';
import { root } from '../../support/process.mjs';

installPackages('spec/integration/hosts');

const file = (path) => `${read(`spec/integration/hosts/node_modules/${path}`)}\n;`;

export function bundled(contents, options = {}) {
  const stdin = { contents, resolveDir: join(root, 'spec/integration/hosts') };
  return buildSync({ stdin, bundle: true, format: 'iife', target: 'es2017', write: false, ...options }).outputFiles[0]
    .text;
}

export const coreJs = file('core-js-bundle/minified.js');

/** React Native's globals are those of this package. */
export const abortController = file('abort-controller/dist/abort-controller.umd.js');

export const abortControllerPolyfill = file('abortcontroller-polyfill/dist/polyfill-patch-fetch.js');

/** This file of the package leaves `fetch` as it is. */
export const controllerOnlyPolyfill = file('abortcontroller-polyfill/dist/abortcontroller-polyfill-only.js');

export const axios = file('axios/dist/axios.min.js');

/** It needs newer built-ins than the old browsers have, so it comes with core-js. */
export const ky = coreJs + bundled("self.ky = require('ky').default;");

export const shakaPlayer = file('shaka-player/dist/shaka-player.compiled.js');

export const whatwgFetch = file('whatwg-fetch/dist/fetch.umd.js');

export const nodeAbortController = bundled("Object.assign(globalThis, require('node-abort-controller'));", {
  platform: 'node',
});

/** It needs newer built-ins than the old browsers have, so it comes with core-js. */
export const zoneJs = coreJs + file('zone.js/bundles/zone.umd.js');

/** A version that does not know the `signal` option. */
export const oldZoneJs = file('zone-old/bundles/zone.umd.js');

/** Its transport puts each event in `sentEvents`, and sends nothing. */
export const sentry = bundled(`
  import * as Sentry from '@sentry/browser';
  self.Sentry = Sentry;
  self.sentEvents = [];
  Sentry.init({
    dsn: 'http://key@127.0.0.1/1',
    autoSessionTracking: false,
    sendClientReports: false,
    transport: () => ({
      async send([, items]) { sentEvents.push(...items.map(([, event]) => event)); },
      flush: async () => true,
    }),
  });`);

const { compileModule } = await import('svelte/compiler');

/** Defines `snapshot(value)`, as Svelte compiles it. */
export const svelteSnapshot = bundled(
  compileModule('globalThis.snapshot = (value) => $state.snapshot(value);', { filename: 'snapshot.svelte.js' }).js.code,
  { target: 'es2022' },
);
