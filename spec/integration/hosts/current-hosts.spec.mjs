// Hosts that lack nothing, or very little.
/* global EventTargetTreeWebPolyfill */
import { expect } from 'chai';
import { modernScript, read } from '../../support/builds.mjs';
import { inContentScript } from '../../support/content-script.mjs';
import { nodePath } from '../../support/install.mjs';
import { output } from '../../support/process.mjs';
import { bun, chromium, deno, node, resultOn } from './runners.mjs';

const manual = modernScript('/polyfill/manual');

/** The names of what `install()` has changed of fetch, of signals and of the means to listen to them. */
async function listChanges() {
  function describeAll() {
    const described = { fetch, Request, AbortController, AbortSignal, DOMException };
    for (const Class of [AbortController, AbortSignal, Request]) {
      for (const holder of [Class, Class.prototype]) {
        for (const [key, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
          described[`${Class.name} ${key}`] = value ?? set ?? get;
        }
      }
    }
    return described;
  }
  const before = describeAll();
  const installed = EventTargetTreeWebPolyfill.install();
  const after = describeAll();
  const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
  return [...changed, ...installed.filter((name) => !/^(Error|Close|Progress)Event$/.test(name))];
}

describe('the web polyfill leaves fetch and signals untouched', () => {
  const hosts = {
    'Node 20': node(20),
    'Node 22': node(22),
    'Node 24': node(24),
    'Node 26': node(26),
    Deno: deno,
    Bun: bun,
    Chromium: chromium,
  };
  for (const [name, runner] of Object.entries(hosts)) {
    it(`on ${name}`, async () => expect(await resultOn(runner, manual, listChanges)).to.deep.equal([]));
  }

  for (const major of [18, 20]) {
    it(`and does not load the fetch of Node ${major}, which needs WebAssembly`, () => {
      const script = "require('event-target-tree/polyfill/web'); setTimeout(console.log, 100, 'alive');";
      expect(output(nodePath(major), ['--jitless', '-e', script])).to.equal('alive');
    });
  }

  it('and does not load the fetch of Node 22 either, if its MessageEvent and fetch are left alone', () => {
    const script = `require('event-target-tree/polyfill/manual').install({ except: ['MessageEvent', 'fetch'] });
      setTimeout(console.log, 100, 'alive');`;
    expect(output(nodePath(22), ['--jitless', '-e', script])).to.equal('alive');
  });
});

describe('in a Firefox content script', () => {
  function useTargets() {
    const log = [];
    class Sub extends EventTarget {}
    for (const target of [new EventTarget(), new Sub(), document.body]) {
      const controller = new AbortController();
      function listener(event) {
        log.push(`${event.detail} ${event.target === target}`);
        event.preventDefault();
      }
      const fire = () => target.dispatchEvent(new CustomEvent('x', { detail: 'heard', cancelable: true }));
      target.addEventListener('x', listener, { signal: controller.signal });
      log.push(fire());
      controller.abort();
      log.push(fire());
    }
    window.addEventListener('y', () => log.push('window'));
    window.dispatchEvent(new Event('y'));
    return log.join();
  }

  const works = 'heard true,false,true';
  const builds = {
    modern: modernScript('/polyfill', '/polyfill/manual'),
    ES5: read('dist/es5/polyfill.min.js') + read('dist/es5/polyfill-web.min.js'),
  };
  for (const [name, polyfills] of Object.entries(builds)) {
    it(`the ${name} polyfill makes new EventTarget() call its listeners, and changes nothing else`, async () => {
      const results = await inContentScript(`
        const without = (${useTargets})(), kept = [fetch, Request, AbortSignal, AbortController];
        ${polyfills}
        const withPolyfill = (${useTargets})(), again = globalThis.EventTargetTreePolyfill.install();
        const web = globalThis.EventTargetTreeWebPolyfill.install();
        const isKept = [fetch, Request, AbortSignal, AbortController].every((each, index) => each === kept[index]);
        finish({ without, withPolyfill, again, web, isKept });`);
      expect(results).to.deep.equal({
        without: `true,true,true,true,${works},window`,
        withPolyfill: `${works},${works},${works},window`,
        again: [],
        web: [],
        isKept: true,
      });
    });
  }
});
