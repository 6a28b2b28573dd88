import { createContext, runInContext } from 'node:vm';
import { expect } from 'chai';
import { modernScript, read } from '../support/builds.mjs';

const harness = ['testharness.js', 'webidl2/lib/webidl2.js', 'idlharness.js'].map((file) =>
  read(`node_modules/wpt-runner/testharness/${file}`),
);

/** Runs idlharness in a realm that has only what `script` installs. Resolves with every subtest. */
function runIdlharness(script) {
  return new Promise((finish) => {
    const context = createContext({
      finish,
      idl: read('node_modules/@webref/idl/dom.idl'),
      setTimeout,
      clearTimeout,
      performance,
    });
    runInContext('globalThis.self = globalThis;', context);
    for (const source of [script, ...harness]) runInContext(source, context);
    runInContext(
      `
      // idlharness has to know the kind of global. The three interfaces are exposed in all.
      globalThis.Window = class {};
      add_completion_callback((tests) => finish(tests.map(({ name, status, message }) => ({ name, status, message }))));
      const wanted = /^((Custom)?Event(Init)?|EventTarget|(Add)?EventListenerOptions)$/;
      const array = new IdlArray();
      array.internal_add_idls(WebIDL2.parse(idl).filter(({ name }) => wanted.test(name)));
      array.add_untested_idls('typedef double DOMHighResTimeStamp; interface AbortSignal {}; callback interface EventListener {};');
      array.add_objects({ Event: ['new Event("x")'], CustomEvent: ['new CustomEvent("x")'], EventTarget: ['new EventTarget()'] });
      array.test();
    `,
      context,
    );
  });
}

describe('idlharness', () => {
  const failing = (tests) =>
    [...tests].filter(({ status }) => status !== 0).map(({ name, message }) => `${name}: ${message}`);

  it('passes on the three interfaces', async () => {
    const tests = await runIdlharness(modernScript('/polyfill'));
    expect(failing(tests)).to.deep.equal([]);
    expect(tests.length).to.be.above(100);
  });

  it('notices a wrong descriptor', async () => {
    const tests = await runIdlharness(
      `${modernScript('/polyfill')}; Object.defineProperty(Event.prototype, 'type', { enumerable: false });`,
    );
    expect(failing(tests).join()).to.include('attribute type');
  });
});
