// Runs testharness.js tests in a realm that has no web classes but those that a polyfill installs.
import { createContext, runInContext } from 'node:vm';
import { read } from '../../support/builds.mjs';

export const harnessFile = (name) => read(`node_modules/wpt-runner/testharness/${name}`);

/** Resolves with every subtest. `globals` are lent to the realm. */
export function runInBareRealm(polyfill, tests, globals = {}) {
  return new Promise((finish) => {
    // Not Node's own timers, which AbortSignal.timeout would keep from holding the process open.
    const timers = { setTimeout: (task, delay) => Number(setTimeout(task, delay)), clearTimeout };
    const context = createContext({ finish, performance, ...timers, ...globals });
    const report =
      'add_completion_callback((all) => finish(all.map(({ name, status, message }) => ({ name, status, message }))));';
    for (const source of ['globalThis.self = globalThis;', polyfill, harnessFile('testharness.js'), report, ...tests]) {
      runInContext(source, context);
    }
  });
}

export const failing = (subtests) =>
  [...subtests].filter(({ status }) => status !== 0).map(({ name, message }) => `${name}: ${message}`);
