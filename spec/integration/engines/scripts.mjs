import { oracleScript, tracesPath } from '../../support/oracle/scripts.mjs';
import { read } from '../../support/builds.mjs';

const suites = ['suite', 'host-events', 'web-and-input']
  .map((name) => read(`spec/integration/engines/${name}.js`))
  .join('\n');

/** Defines `runSuite(global, isEs5)`, which returns its report as JSON. */
export const portableSuite = `${oracleScript}\nvar recordedTraces = ${read(tracesPath)};\n${suites}`;

/**
 * To run before any polyfill. Temporal gives a workflow the worker's own AbortController, which is of another realm. So
 * is the DOMException that the polyfill finds through it.
 */
export const beforeLibrary = `var hostHasEvent = typeof Event !== 'undefined';
  var hasForeignException = typeof AbortController === 'function' && !(AbortController instanceof Function);\n`;
