import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { scriptUnderTest } from '../support/builds.mjs';
import { realm } from '../support/realms.mjs';

/** A well-known symbol cannot be deleted, so this replaces `Symbol` with one that lacks the two that the helpers use. */
const olderSymbol = `
  Symbol = ((Real) => {
    const Older = (description) => Real(description);
    for (const key of Object.getOwnPropertyNames(Real)) {
      if (!/^(name|length|dispose|asyncIterator)$/.test(key)) Older[key] = Real[key];
    }
    return Older;
  })(Symbol);
`;
const setUp = `
  var { EventTarget, emit, getEventListeners, iterate, on, once } = EventTargetTree;
  var target = new EventTarget();
`;

describe('the helpers, on an engine without Symbol.dispose and Symbol.asyncIterator', () => {
  let run;
  const runCompiled = (source) => run(transformSync(source, { target: 'es2017' }).code);
  beforeEach(() => {
    run = realm(`${olderSymbol}\n${scriptUnderTest('', '/helpers')}\n${setUp}`);
  });

  it('serve `using` as esbuild compiles it', () => {
    const counts = runCompiled(`
      var inside;
      {
        using subscription = on(target, 'x', () => {});
        inside = getEventListeners(target).length;
      }
      [inside, getEventListeners(target).length].join();
    `);
    expect(counts).to.equal('1,0');
  });

  it('serve `for await` as esbuild compiles it', async () => {
    const detail = runCompiled(`(async () => {
      const events = iterate(target, 'x');
      emit(target, 'x', 'heard');
      for await (const event of events) return event.detail;
    })()`);
    expect([await detail, run('getEventListeners(target).length')]).to.deep.equal(['heard', 0]);
  });

  it("have Babel's keys too, hidden from loops", () => {
    run(`var off = on(target, 'x', () => {}), events = iterate(target, 'x');`);
    expect(run(`off['@@dispose'] === off && events['@@asyncIterator']() === events`)).to.equal(true);
    expect(run('Object.keys(off).concat(Object.keys(events)).join()')).to.equal('next,return,throw');
  });
});

describe('the helpers, on an engine that has those symbols', () => {
  it('define no stand-ins', () => {
    // Node 20 has the second symbol only in its main realm.
    const run = realm(`Symbol.asyncDispose ??= Symbol('dispose'); ${scriptUnderTest('', '/helpers')}\n${setUp}`);
    const expected = run(`['next', 'return', 'throw', Symbol.asyncIterator, Symbol.asyncDispose]`);
    expect(run(`Reflect.ownKeys(iterate(target, 'x'))`)).to.deep.equal(expected);
  });
});

describe('the helpers, on an engine without Promise', () => {
  it('say that once and iterate need it', () => {
    const run = realm(`${scriptUnderTest('', '/helpers')}\n${setUp}`, {}, ['Promise']);
    for (const helper of ['once', 'iterate']) {
      expect(() => run(`${helper}(target, 'x')`)).to.throw(`${helper} needs Promise`);
    }
  });
});
