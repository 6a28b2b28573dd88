import { expect } from 'chai';
import { scriptUnderTest } from '../support/builds.mjs';
import { loadAbortController, useWebPolyfill } from '../support/host-globals.mjs';
import { realm } from '../support/realms.mjs';

/** The value or the setter that a name such as "AbortSignal.prototype.onabort" leads to. */
function valueOf(name) {
  const keys = name.split('.');
  const key = keys.pop();
  let owner = keys.reduce((object, each) => object[each], globalThis);
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  const descriptor = owner && Object.getOwnPropertyDescriptor(owner, key);
  return descriptor?.value ?? descriptor?.set;
}

describe('/polyfill/manual', () => {
  it('installs nothing until it is asked to', () => {
    const run = realm(`var window = this; ${scriptUnderTest('/polyfill/manual')}`);
    expect(run('typeof Event')).to.equal('undefined');
    run("EventTargetTreeWebPolyfill.install({ except: ['window', 'CloseEvent'] })");
    expect(run('[typeof AbortSignal, typeof addEventListener, typeof CloseEvent].join()')).to.equal(
      'function,undefined,undefined',
    );
  });
});

describe('the except option', () => {
  const installOn = useWebPolyfill();
  const missing = (...names) => Object.fromEntries(names.map((name) => [name, undefined]));
  const hosts = {
    'React Native': () => ({
      ...loadAbortController(),
      ...missing('Event', 'CustomEvent', 'EventTarget', 'DOMException', 'ErrorEvent', 'MessageEvent', 'CloseEvent'),
      window: {},
      fetch() {},
    }),
    'an old browser': () => ({
      ...missing('AbortController', 'AbortSignal', 'ProgressEvent'),
      DOMException: class extends Error {
        name = 'AbortError';
      },
      Request: class {},
      fetch() {},
    }),
  };

  for (const [host, createGlobals] of Object.entries(hosts)) {
    it(`leaves alone each name that is installed on ${host}`, () => {
      const names = installOn(createGlobals());
      expect(names).to.include('fetch').and.have.length.above(10);
      for (const name of names) {
        // With a wrong option, this only sets the globals.
        expect(() => installOn(createGlobals(), { except: 1 })).to.throw(TypeError);
        const before = valueOf(name);
        expect(installOn({}, { except: [name] })).to.not.include(name);
        expect(valueOf(name), name).to.equal(before);
      }
    });
  }

  it("takes an owner for all its members, but not for a name that only begins as the owner's does", () => {
    const installed = installOn(hosts['React Native'](), { except: ['window', 'AbortSignal.prototype', 'Event'] });
    expect(installed.filter((name) => /^(window|AbortSignal\.prototype)\.|^Event$/.test(name))).to.deep.equal([]);
    expect(installed).to.include.members(['AbortSignal.any', 'EventTarget']);
    expect(Reflect.ownKeys(globalThis.window)).to.deep.equal([]);
  });

  it('holds against force', () => {
    const kept = [AbortController, AbortSignal];
    expect(installOn({}, { force: true, except: ['AbortController', 'AbortSignal'] })).to.include('EventTarget');
    expect([AbortController, AbortSignal]).to.have.ordered.members(kept);
  });

  it("leaves the host's methods when it replaces a target that cannot be constructed", () => {
    const prototype = { addEventListener() {} };
    const before = { ...prototype };
    expect(installOn({ EventTarget: { prototype } }, { except: ['EventTarget.prototype'] })).to.include('EventTarget');
    expect(prototype).to.deep.equal(before);
    expect(new EventTarget().dispatchEvent(new Event('x'))).to.equal(true);
  });

  it('refuses what is no list of known names, and then installs nothing', () => {
    for (const [except, cause] of [
      ['window', 'an array'],
      [['window', 'windw'], 'windw'],
      [['Abort'], 'Abort'],
      [[1], '1'],
    ]) {
      expect(() => installOn({ CloseEvent: undefined }, { except }))
        .to.throw(TypeError, '"options.except"')
        .with.property('message')
        .that.includes(cause);
      expect(globalThis).to.not.have.property('CloseEvent');
    }
  });

  it('is taken by /polyfill too, which knows only its own names', async () => {
    const { install } = await import('event-target-tree/polyfill');
    delete globalThis.CustomEvent;
    expect(install({ except: ['CustomEvent'] })).to.deep.equal([]);
    expect(() => install({ except: ['window'] })).to.throw(TypeError, 'window');
  });
});
