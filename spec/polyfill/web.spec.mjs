import { expect } from 'chai';
import { scriptUnderTest } from '../support/builds.mjs';
import { scriptOutput } from '../support/process.mjs';
import { realm } from '../support/realms.mjs';
import { slowTimeout } from '../support/timeouts.mjs';

const everything =
  'Event,CustomEvent,EventTarget,DOMException,AbortController,AbortSignal,ErrorEvent,MessageEvent,CloseEvent,ProgressEvent';

const entry = 'event-target-tree/polyfill/web';

/** Runs `body` in Node, once `prepare` has changed the host after a first load. `installed` is what a second install set. */
const inNode = (prepare, body) =>
  scriptOutput(`
      const { install } = require('${entry}');
      ${prepare};
      const installed = install();
      if (install().length > 0) throw new Error('installed twice');
      ${body}
    `);

describe(entry, () => {
  it("adds event classes that the host's targets accept, and leaves Node's global object alone", () => {
    expect(
      inNode(
        'const kept = [Event, AbortSignal, DOMException, MessageEvent]; delete globalThis.CloseEvent',
        `const target = new EventTarget();
          target.addEventListener('close', (event) => console.log(event.code, event instanceof Event));
          target.dispatchEvent(new (class extends CloseEvent {})('close', { code: 1000 }));
          console.log(installed.join(), typeof addEventListener, [Event, AbortSignal, DOMException, MessageEvent].every((Class, index) => Class === kept[index]));`,
      ),
    ).to.equal('1000 true\nCloseEvent undefined true');
  });

  it("completes React Native's abort-controller, and keeps its classes", () => {
    expect(
      inNode(
        "const packaged = require('abort-controller'); globalThis.AbortController = packaged.AbortController; delete globalThis.AbortSignal",
        `console.log(installed.join(' '));
          const controller = new AbortController();
          let last = controller.signal;
          for (let depth = 0; depth < 50000; depth++) last = AbortSignal.any([last]);
          last.onabort = () => console.log(last.reason, last instanceof packaged.AbortSignal);
          last.throwIfAborted();
          controller.abort('why');
          controller.abort('again');
          try { controller.signal.throwIfAborted(); } catch (reason) { console.log(reason); }
          const aborted = AbortSignal.abort();
          console.log(aborted.reason.name, aborted.reason === aborted.reason, AbortSignal.any([aborted]).reason === aborted.reason);
          const timed = AbortSignal.timeout(1);
          setTimeout(() => console.log(timed.reason.name, timed.reason instanceof DOMException), 50);`,
      ).split('\n'),
    ).to.deep.equal([
      'AbortSignal AbortController.prototype.abort AbortSignal.prototype.reason AbortSignal.prototype.throwIfAborted AbortSignal.abort AbortSignal.timeout AbortSignal.prototype.addEventListener AbortSignal.prototype.removeEventListener AbortSignal.prototype.onabort AbortSignal.any fetch',
      'why true',
      'why',
      'AbortError true true',
      'TimeoutError true',
    ]);
  }).timeout(slowTimeout);

  it("adds an any() whose signals the host's fetch and targets accept", () => {
    expect(
      inNode(
        'delete AbortSignal.any',
        `const [controller, target] = [new AbortController(), new EventTarget()];
          const signal = AbortSignal.any([controller.signal]);
          const request = new Request('data:,', { signal });
          target.addEventListener('x', () => console.log('heard'), { signal });
          controller.abort('why');
          target.dispatchEvent(new Event('x'));
          console.log(installed.join(), request.signal.reason);`,
      ),
    ).to.equal('AbortController.prototype.abort,AbortSignal.any why');
  });

  it("gives our signals the host's DOMException, and completes one that has no codes", () => {
    expect(
      inNode(
        `delete globalThis.AbortController; delete globalThis.AbortSignal;
          globalThis.DOMException = class extends Error { constructor(message, name) { super(message); this.name = name; } }`,
        `const { reason } = AbortSignal.abort();
          console.log(reason instanceof DOMException, reason.code, DOMException.ABORT_ERR, installed.slice(-4).join());`,
      ),
    ).to.equal('true 20 20 DOMException.prototype.code,AbortController,AbortSignal,fetch');
  });

  it('replaces a class that cannot be constructed, and keeps its instances', () => {
    expect(
      inNode(
        'const old = new DOMException(); globalThis.DOMException = { prototype: DOMException.prototype }',
        "console.log(installed.join(), old instanceof DOMException, new DOMException('', 'AbortError').code);",
      ),
    ).to.equal('DOMException true 20');
  });
});

describe('the web polyfill on a bare engine', () => {
  const script = scriptUnderTest('/polyfill/web');

  it('installs everything, and nothing the second time', () => {
    const run = realm(`${script}; var first = [${everything}]; ${script}`);
    expect(
      run(
        `[${everything}].every((Class, index) => Class === first[index] && Class.name === '${everything}'.split(',')[index])`,
      ),
    ).to.equal(true);
    expect(run('EventTargetTreeWebPolyfill.install().length + typeof addEventListener')).to.equal('0undefined');
    // To the second copy, the first one's DOMException is the host's.
    expect(run('EventTargetTreeWebPolyfill.install({ force: true }).join()')).to.equal(
      everything.replace('DOMException,', ''),
    );
  });

  it('makes a window without addEventListener a target', () => {
    for (const window of ['globalThis', '{}']) {
      const run = realm(script);
      expect(run(`var window = ${window}; EventTargetTreeWebPolyfill.install().join()`)).to.equal(
        'window.addEventListener,window.removeEventListener,window.dispatchEvent',
      );
      expect(
        run(
          "var heard; window.addEventListener('error', (event) => (heard = event.target === window && event.message)); window.dispatchEvent(new ErrorEvent('error', { message: 'heard' })); heard",
        ),
      ).to.equal('heard');
    }
  });
});
