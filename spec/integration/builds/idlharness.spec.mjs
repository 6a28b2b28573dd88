import { expect } from 'chai';
import { modernScript, read } from '../../support/builds.mjs';
import { failing, harnessFile, runInBareRealm } from '../wpt/realm.mjs';

const objects = {
  Event: 'new Event("x")',
  CustomEvent: 'new CustomEvent("x")',
  EventTarget: 'new EventTarget()',
  AbortController: 'new AbortController()',
  AbortSignal: 'new AbortController().signal',
  DOMException: 'new DOMException("message", "AbortError")',
  ErrorEvent: 'new ErrorEvent("x")',
  MessageEvent: 'new MessageEvent("x")',
  CloseEvent: 'new CloseEvent("x")',
  ProgressEvent: 'new ProgressEvent("x")',
};

const idl = ['dom', 'webidl', 'html', 'websockets', 'xhr'].map((name) => read(`node_modules/@webref/idl/${name}.idl`));

function runIdlharness(script) {
  const test = `
    // idlharness has to know the kind of global.
    globalThis.Window = class {};
    const wanted = /^((${Object.keys(objects).join('|')})(Init)?|(Add)?EventListenerOptions)$/;
    const array = new IdlArray();
    array.internal_add_idls(idl.flatMap((text) => WebIDL2.parse(text)).filter(({ name, partial }) => wanted.test(name) && !partial));
    array.add_untested_idls(\`typedef double DOMHighResTimeStamp; callback interface EventListener {}; typedef object? EventHandler;
      typedef object MessageEventSource; typedef object MessagePort;\`);
    array.add_objects(${JSON.stringify(Object.fromEntries(Object.entries(objects).map(([name, source]) => [name, [source]])))});
    array.test();`;
  return runInBareRealm(script, [harnessFile('webidl2/lib/webidl2.js'), harnessFile('idlharness.js'), test], { idl });
}

describe('idlharness', () => {
  it('passes on the ten interfaces', async () => {
    const tests = await runIdlharness(modernScript('/polyfill/web'));
    expect(failing(tests)).to.deep.equal([]);
    for (const name of Object.keys(objects)) {
      expect(tests.filter((test) => test.name.startsWith(`${name} interface`)).length, name).to.be.above(8);
    }
  });

  it('notices a wrong descriptor', async () => {
    const tests = await runIdlharness(
      `${modernScript('/polyfill/web')}; Object.defineProperty(Event.prototype, 'type', { enumerable: false });`,
    );
    expect(failing(tests).join()).to.include('attribute type');
  });
});
