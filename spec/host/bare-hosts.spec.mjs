// Both builds, in realms that have had things taken away.
import { createContext, runInContext } from 'node:vm';
import { parse } from 'acorn';
import { expect } from 'chai';
import { es5Files, modernScript, read } from '../support/builds.mjs';
import { portableSuite } from '../engines/scripts.mjs';

function realm(script, globals = {}, missing = []) {
  const context = createContext(globals, { codeGeneration: { strings: false } });
  runInContext(
    ['console', ...missing]
      .filter((name) => !(name in globals))
      .map((name) => `delete ${name};`)
      .join(''),
    context,
  );
  runInContext(script, context);
  return (source) => runInContext(source, context);
}

const beyondEs5 = [
  'Symbol',
  'Map',
  'Set',
  'WeakMap',
  'Promise',
  'Reflect',
  'Proxy',
  'Object.setPrototypeOf',
  'Object.assign',
  'globalThis',
];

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

    it('keeps timeStamp from going back with Date', () => {
      const times = [1000, 1005, 900, 1007];
      const run = realm(script, { Date: { now: () => times.shift() } }, missing);
      expect([1, 2, 3].map(() => run("new EventTargetTree.Event('x').timeStamp"))).to.deep.equal([5, 5, 7]);
    });
  });
}

describe('the ES5 files', () => {
  it('parse as ES5', () => {
    for (const source of [...es5Files(''), ...es5Files('.min')]) {
      expect(parse(source, { ecmaVersion: 5 }).body).to.have.length(1);
    }
  });

  it('pass the portable suite with nothing beyond ES5', () => {
    const report = JSON.parse(
      realm(es5Files('.min').join('\n'), {}, beyondEs5)(`${portableSuite}; runSuite(this, true)`),
    );
    expect(report.failures).to.deep.equal([]);
    expect(report.passed).to.be.above(400);
  });

  it('register with an AMD loader', () => {
    let exported;
    realm(es5Files('')[0], { define: Object.assign((_names, factory) => factory((exported = {})), { amd: {} }) });
    expect(exported.setParent).to.be.a('function');
  });
});
