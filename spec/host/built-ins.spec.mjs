// A built-in that throws counts as absent. spec/integration/engines runs two real sandboxes that have such built-ins.
import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import { scriptUnderTest } from '../support/builds.mjs';
import { realm } from '../support/realms.mjs';
import { buildUnderTest } from '../support/runner/builds.cjs';

/** Each gives the source that spoils the global, or the member of one, at `path`. */
const faults = {
  'is absent': (path) => `delete this.${path};`,
  'throws when it is used': (path) => `this.${path} = function () { throw new Error('refused'); };`,
  'throws when it is read'(path) {
    const [name, ...owners] = path.split('.').reverse();
    return `Object.defineProperty(${owners.reverse().join('.') || 'this'}, '${name}', {
      get: function () { throw new Error('refused'); }, configurable: true });`;
  },
};

/** The ways of showing an error, in the order that they are tried. */
const channels = [
  'reportError',
  'ErrorUtils.reportError',
  'process.nextTick',
  'setTimeout',
  'console.error',
  'console.log',
  'print',
];

/** A host that has every channel, and a clock. A timer with no delay never runs, as in Temporal's sandbox. */
const host = `
  var shown = [], tasks = [];
  function show(channel) { return function (error) { shown.push(channel + ' ' + error); }; }
  function queue(channel) { return function (task, delay) { if (channel !== 'setTimeout' || delay >= 0) tasks.push([channel, task]); return 1; }; }
  function runTasks() { tasks.splice(0).forEach(function (each) { try { each[1](); } catch (error) { show(each[0])(error); } }); }
  this.reportError = show('reportError');
  this.ErrorUtils = { reportError: show('ErrorUtils.reportError') };
  this.process = { nextTick: queue('process.nextTick') };
  this.setTimeout = queue('setTimeout');
  this.console = { error: show('console.error'), log: show('console.log'), warn: function () {} };
  this.print = show('print');
  this.performance = { now: function () { return 7; } };
  this.Deno = { unrefTimer: function () {} };
  var time = 0;
  Date.now = function () { return (time += 3); };`;

describe('a built-in', () => {
  let script;
  before(() => {
    script = scriptUnderTest('/compat', '/polyfill/web', '', '/helpers', '/web', '/input');
  });

  // The script stays a text of its own. Joined to each realm's set-up, V8 would compile and keep hundreds of copies.
  function load(spoiling) {
    const run = realm(`${host}\n${spoiling}`);
    run(script);
    run('var library = EventTargetTree;');
    return run;
  }

  /** Uses every entry. */
  function useEverything() {
    const { library, EventTargetShim: Shim } = globalThis;
    const log = [];
    const [parent, child] = [new Shim(), new library.EventTarget()];
    library.setParent(child, parent);
    for (const { AbortController, AbortSignal } of [library, globalThis]) {
      const controller = new AbortController();
      const signal = AbortSignal.any([controller.signal]);
      const off = library.observeListeners(parent, 'x', { last: () => log.push(signal.reason.name) });
      library.on(parent, 'x', ({ detail }) => log.push(detail), { signal });
      child.dispatchEvent(new (library.defineEvent('x', { bubbles: true }))('heard'));
      controller.abort();
      off();
    }
    parent.addEventListener('click', () => {
      throw new Error('oops');
    });
    parent.addEventListener('click', (event) => log.push(typeof event.timeStamp));
    const input = new library.InputRouter(parent);
    input.pointerDown(child);
    input.pointerUp(child);
    parent.dispatchEvent(new Shim.Event('click'));
    try {
      library.setParent(parent, child);
    } catch ({ name }) {
      log.push(name);
    }
    return log.join();
  }

  const optional = [
    ...channels,
    ...['WeakRef', 'WeakRef.prototype.deref', 'FinalizationRegistry', 'FinalizationRegistry.prototype.register'],
    ...['performance', 'performance.now', 'Date.now', 'console', 'process', 'ErrorUtils', 'Promise', 'AggregateError'],
    ...['DOMException', 'Event', 'CustomEvent', 'EventTarget', 'ErrorEvent', 'AbortController', 'AbortSignal'],
    ...['document', 'window', 'dispatchEvent', 'fetch', 'Request', 'Deno', 'Duktape'],
    // The modern builds need the language of ES2019.
    ...(buildUnderTest.startsWith('es5') ? ['Map', 'WeakMap', 'Symbol'] : []),
  ];

  for (const [fault, spoil] of Object.entries(faults)) {
    describe(`that ${fault}`, () => {
      it('keeps no entry from loading or from working', () => {
        for (const path of optional) {
          let result;
          expect(() => (result = load(spoil(path))(`(${useEverything})()`)), path).to.not.throw();
          expect(result, path).to.equal('heard,AbortError,heard,AbortError,number,number,HierarchyRequestError');
        }
      });

      it("leaves a listener's error to the next way of showing it, and at last to the dispatcher", () => {
        [...channels, 'the dispatcher'].forEach((next, index) => {
          const shown = load(channels.slice(0, index).map(spoil).join(''))(`
            var target = new library.EventTarget();
            target.addEventListener('x', function () { throw 'oops'; });
            target.addEventListener('x', function () { shown.unshift('next listener'); });
            try { target.dispatchEvent(new library.Event('x')); } catch (error) { show('the dispatcher')(error); }
            runTasks();
            shown.join();`);
          expect(shown).to.equal(`next listener,${next} oops`);
        });
      });

      it('leaves timeStamp to the next clock, and at last to 0', () => {
        const timeWithout = (...paths) => load(paths.map(spoil).join(''))("new library.Event('x').timeStamp");
        expect(timeWithout()).to.equal(7);
        expect(timeWithout('performance.now')).to.satisfy((time) => time > 0 && time % 3 === 0);
        expect(timeWithout('performance', 'Date.now')).to.equal(0);
      });

      it('is named by what cannot do without it', () => {
        expect(() => load(spoil('setTimeout'))('library.AbortSignal.timeout(1)')).to.throw('needs setTimeout');
        expect(() => load(spoil('Promise'))("library.once(new library.EventTarget(), 'x')")).to.throw('needs Promise');
      });

      it('does not keep a timeout from firing, or several errors from being gathered', async () => {
        const run = load(spoil('Deno.unrefTimer') + spoil('AggregateError'));
        run(`
          var signal = library.AbortSignal.timeout(1), target = new library.EventTarget();
          runTasks();
          [1, 2].forEach(function (error) { target.addEventListener('x', function () { throw error; }); });
          library.dispatchAndWait(target, new library.Event('x')).catch(function (error) { shown = error.errors; });`);
        await settle();
        expect(run('[signal.reason.name, shown].join()')).to.equal('TimeoutError,1,2');
      });
    });
  }

  it('counts as absent if it is a DOMException that does not give back the name', () => {
    const run = load('');
    const errors = run(`
      this.DOMException = function (code) { this.code = code; };
      this.AbortSignal = library.AbortSignal;
      var target = new library.EventTarget(), errors = [AbortSignal.abort().reason];
      try { library.setParent(target, target); } catch (error) { errors.push(error); }
      errors.map(function (error) { return [error.name, error.code, error.message].join(' '); }).join('|');`);
    expect(errors.split('|')).to.deep.equal([
      'AbortError 20 The signal was aborted',
      'HierarchyRequestError 3 "child" would be its own ancestor',
    ]);
  });
});
