import { expect } from 'chai';
import { scriptOutput } from '../../support/process.mjs';

describe('in a process of its own', () => {
  const regimes = {
    'with frozen intrinsics': ['', ['--frozen-intrinsics']],
    'after SES lockdown': ["require('ses'); lockdown();", []],
    'where eval is forbidden': ['', ['--disallow-code-generation-from-strings']],
  };
  for (const [name, [prelude, flags]] of Object.entries(regimes)) {
    for (const suffix of ['', '/es5']) {
      it(`event-target-tree${suffix} works ${name}`, () => {
        expect(
          scriptOutput(
            `${prelude}
          delete globalThis.DOMException;
          const library = require('event-target-tree${suffix}');
          const Shim = require('event-target-tree/compat${suffix}');
          require('event-target-tree/polyfill${suffix}');
          for (const entry of ['helpers', 'web', 'input', 'all/es5']) require('event-target-tree/' + entry);
          if (new (require('event-target-tree/web').DOMException)('', 'AbortError').code !== 20) throw 'wrong code';
          const [parent, child] = [new (Shim('x'))(), new library.EventTarget()];
          library.setParent(child, parent);
          const log = [];
          parent.onx = (event) => log.push(event.detail);
          child.dispatchEvent(new library.CustomEvent('x', { bubbles: true, detail: 'ours' }));
          child.dispatchEvent(new CustomEvent('x', { bubbles: true, detail: 'host' }));
          parent.dispatchEvent({ type: 'x', detail: 'plain' });
          try { library.setParent(parent, child); } catch (error) { log.push(error.name, error.code); }
          console.log(log.join());
        `,
            flags,
          ),
        ).to.equal('ours,host,plain,HierarchyRequestError,3');
      });
    }
  }

  it('attributes and dispatchAndWait work on a class that SES has hardened', () => {
    const printed = scriptOutput(`
      require('ses');
      lockdown();
      const { Event, EventTarget, defineEventAttribute } = require('event-target-tree');
      harden(EventTarget);
      class Socket extends EventTarget {
        onopen = () => Promise.reject('heard');
      }
      defineEventAttribute(Socket.prototype, 'open');
      require('event-target-tree/helpers').dispatchAndWait(new Socket(), new Event('open')).catch((error) => console.log(error));
    `);
    expect(printed).to.equal('heard');
  });

  it('no entry but the polyfills touches a global', () => {
    expect(
      scriptOutput(`
      const snapshot = () => [globalThis, Event.prototype, EventTarget.prototype].map((object) => Reflect.ownKeys(object).map(String).sort()).join();
      const before = snapshot();
      for (const entry of ['', '/helpers', '/compat', '/web', '/input', '/es5', '/compat/es5', '/all/es5']) require('event-target-tree' + entry);
      console.log(snapshot() === before);
    `),
    ).to.equal('true');
  });
});
