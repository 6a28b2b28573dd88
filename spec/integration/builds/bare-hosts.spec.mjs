// Both builds, in realms that have had things taken away.
import { parse } from 'acorn';
import { expect } from 'chai';
import { allEs5Entries, es5Files, modernScript, read } from '../../support/builds.mjs';
import { beforeLibrary, portableSuite } from '../engines/scripts.mjs';
import { bundle } from '../../support/bundles.mjs';
import { beyondEs5, realm } from '../../support/realms.mjs';

const twoListeners = `
  var log = [], target = new EventTargetTree.EventTarget();
  target.addEventListener('x', function () { throw 'first'; });
  target.addEventListener('x', function () { log.push('next'); });
  function fire() { target.dispatchEvent(new EventTargetTree.Event('x')); }
`;

for (const [name, script, missing] of [
  ['modern', modernScript(''), []],
  ['ES5', read('dist/es5/index.js'), beyondEs5],
]) {
  describe(`the ${name} build on a bare host`, () => {
    it('throws an error from a timer, or else logs or prints it', () => {
      const shown = [];
      const show = (way) => (error) => shown.push(`${way} ${error}`);
      const setTimeout = (task) => expect(task).to.throw().that.satisfies(show('timer'));
      const hosts = [
        { setTimeout },
        { console: { error: show('error') } },
        { console: { log: show('log') } },
        { print: show('print') },
      ];
      for (const globals of hosts) realm(script, globals, missing)(`${twoListeners} fire();`);
      expect(shown).to.deep.equal(['timer first', 'error first', 'log first', 'print first']);
    });

    it('throws errors from the finished dispatch when there is no other way to show them', () => {
      expect(
        realm(
          script,
          {},
          missing,
        )(`${twoListeners}
        try { fire(); } catch (error) { log.push(error); }
        target.addEventListener('x', function () { throw 'second'; });
        try { fire(); } catch (errors) { log.push(errors.join(' and ')); }
        log.join();
      `),
      ).to.equal('next,first,next,first and second');
    });

    it("uses React Native's non-fatal channel, and not a timer", () => {
      const reported = [];
      realm(
        script,
        { ErrorUtils: { reportError: (error) => reported.push(error) }, setTimeout: expect.fail },
        missing,
      )(`${twoListeners} fire();`);
      expect(reported).to.deep.equal(['first']);
    });

    it('keeps timeStamp from going back with Date', () => {
      const times = [1000, 1005, 900, 1007];
      const run = realm(script, { Date: { now: () => times.shift() } }, missing);
      expect([1, 2, 3].map(() => run("new EventTargetTree.Event('x').timeStamp"))).to.deep.equal([5, 5, 7]);
    });
  });
}

describe('with no global object in reach', () => {
  const modern = (entry) =>
    bundle(`module.exports = require('event-target-tree${entry}');`, { format: 'cjs', target: 'es2019' });
  const builds = {
    modern: {
      all: ['', '/helpers', '/web', '/input'].map(modern),
      compat: [modern('/compat')],
      polyfills: ['/polyfill', '/polyfill/web'].map(modern),
    },
    ES5: {
      all: es5Files('.min', ['all']),
      compat: es5Files('.min', ['compat']),
      polyfills: es5Files('.min', ['polyfill', 'polyfill-web']),
    },
  };

  /** As a mini-program loads a module. */
  function load(source, globals = {}) {
    const module = { exports: {} };
    const wrapper = `(function (module, exports, globalThis, window, self, global, Function) { 'use strict'; ${source}\n})`;
    realm('', globals)(wrapper)(module, module.exports);
    return module.exports;
  }

  for (const [name, { all, compat, polyfills }] of Object.entries(builds)) {
    it(`the ${name} build works, and shows errors`, () => {
      const shown = [];
      const globals = { console: { error: (error) => shown.push(error) }, setTimeout: (task) => task() };
      const library = Object.assign({}, ...all.map((source) => load(source, { ...globals })));
      const [parent, child] = [new (load(compat[0]))(), new library.EventTarget()];
      library.setParent(child, parent);
      library.on(parent, 'x', ({ detail }) => shown.push(detail));
      library.on(child, 'x', () => {
        throw 'thrown';
      });
      library.emit(child, 'x', 'heard', { bubbles: true });
      shown.push(library.AbortSignal.timeout(0).reason.name, new library.InputRouter(parent).keyDown());
      expect(shown).to.deep.equal(['thrown', 'heard', 'TimeoutError', true]);
    });

    it(`the ${name} polyfills say why they cannot`, () => {
      for (const source of polyfills) expect(() => load(source)).to.throw('cannot reach the global object');
    });
  }
});

describe('without globalThis', () => {
  const polyfill = bundle("import 'event-target-tree/polyfill/web';", { format: 'iife' });

  for (const name of ['self', 'window', 'global']) {
    it(`the modern polyfill finds the global object as ${name}`, () => {
      const run = realm(`var self = {}, ${name} = this; ${polyfill}`, {}, ['globalThis']);
      expect(run('typeof AbortController')).to.equal('function');
    });
  }
});

describe('the ES5 files', () => {
  it('parse as ES5', () => {
    for (const source of [...es5Files('', allEs5Entries), ...es5Files('.min', allEs5Entries)]) {
      expect(parse(source, { ecmaVersion: 5 }).body).to.have.length(1);
    }
  });

  it('pass the portable suite with nothing beyond ES5', () => {
    const report = JSON.parse(
      realm(
        beforeLibrary + es5Files('.min', allEs5Entries).join('\n'),
        {},
        beyondEs5,
      )(`${portableSuite}; runSuite(this, true)`),
    );
    expect(report.failures).to.deep.equal([]);
    expect(report.passed).to.be.above(400);
  });

  it('say that once and iterate need Promise', () => {
    const run = realm(read('dist/es5/all.js'), {}, beyondEs5);
    for (const helper of ['once', 'iterate']) {
      expect(() => run(`EventTargetTree.${helper}(new EventTargetTree.EventTarget(), 'x')`)).to.throw(
        `${helper} needs Promise`,
      );
    }
  });

  it('register with an AMD loader', () => {
    let exported;
    realm(es5Files('')[0], { define: Object.assign((_names, factory) => factory((exported = {})), { amd: {} }) });
    expect(exported.setParent).to.be.a('function');
  });
});
