// The web polyfill on signals that are not ours. spec/integration/hosts does the same on real hosts.
import { expect } from 'chai';
import sinon from 'sinon';
import * as compat from 'event-target-tree/compat';
import { loadAbortController, useWebPolyfill, withOwnState } from '../../support/host-globals.mjs';
import { collect, survivors } from '../../support/memory.mjs';

describe('the web polyfill', () => {
  const installOn = useWebPolyfill();

  for (const hasReasonFromStart of [true, false]) {
    it(`leaves a reason that each signal has ${hasReasonFromStart ? 'from the start' : 'once aborted'}`, () => {
      expect(installOn(withOwnState({ hasReasonFromStart }))).to.not.include('AbortSignal.prototype.reason');
      const controller = new AbortController();
      const dependent = AbortSignal.any([controller.signal]);
      controller.abort('mine');
      expect([controller.signal.reason, dependent.reason]).to.deep.equal(['mine', 'mine']);
      expect(() => controller.signal.throwIfAborted()).to.throw('mine');
    });
  }

  it('leaves a controller that cannot be constructed yet', () => {
    class AbortController {
      constructor() {
        throw new Error('Disallowed operation called within global scope');
      }
      abort() {}
    }
    expect(installOn({ AbortController })).to.deep.equal([]);
  });

  const stubSignals = {
    'a plain object': () => ({ aborted: false, addEventListener() {}, removeEventListener() {} }),
    'an object without a prototype': () => Object.create(null),
    'an heir of a plain object': () => Object.create({ aborted: false }),
    'an EventTarget': () => Object.assign(new EventTarget(), { aborted: false }),
    'a function': () => () => {},
  };
  for (const [name, createSignal] of Object.entries(stubSignals)) {
    it(`leaves a test's stub whose signal is ${name}`, () => {
      const shared = [Object, Object.prototype, Function, Function.prototype, EventTarget, EventTarget.prototype];
      const before = shared.map(Reflect.ownKeys);
      const abort = sinon.spy();
      function AbortController() {
        this.signal = createSignal();
      }
      AbortController.prototype.abort = abort;
      expect(installOn({ AbortController, AbortSignal: undefined })).to.deep.equal([]);
      expect([shared.map(Reflect.ownKeys), abort.callCount]).to.deep.equal([before, 0]);
    });
  }

  it('leaves frozen classes', () => {
    const classes = loadAbortController();
    for (const Class of Object.values(classes)) [Class, Class.prototype].forEach(Object.freeze);
    expect(installOn(classes)).to.deep.equal([]);
  });

  describe("on React Native's signals", () => {
    beforeEach(() => void installOn(loadAbortController()));

    it('keeps the reason of a frozen signal', () => {
      const controller = new AbortController();
      const dependent = Object.freeze(AbortSignal.any([Object.freeze(controller.signal)]));
      expect(controller.signal.reason).to.equal(undefined);
      controller.abort('mine');
      controller.signal.reason = 'ignored';
      expect([controller.signal.reason, dependent.reason]).to.deep.equal(['mine', 'mine']);
    });

    it('lets a program go on assigning the reason', () => {
      const controller = new AbortController();
      controller.signal.reason = 'assigned';
      controller.abort();
      expect(controller.signal.reason).to.equal('assigned');
    });

    it("leaves a wrong receiver of abort() to the host's error", () => {
      expect(() => AbortController.prototype.abort.call(undefined)).to.throw(TypeError, "'AbortController' object");
    });

    it("adds an any() that is aborted in all its source's listeners, and fires after them", () => {
      const [controller, log] = [new AbortController(), []];
      controller.signal.addEventListener('abort', () => {
        log.push(`earlier ${dependent.aborted} ${dependent.reason}`);
        try {
          dependent.throwIfAborted();
        } catch (reason) {
          log.push(`thrown ${reason}`);
        }
      });
      const dependent = AbortSignal.any([controller.signal]);
      dependent.onabort = () => log.push('dependent');
      controller.signal.addEventListener('abort', () => log.push('later'));
      controller.abort('why');
      expect(log).to.deep.equal(['earlier true why', 'thrown why', 'later', 'dependent']);
    });

    it('adds an any() that cannot be stopped', () => {
      const controller = new AbortController();
      controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
      const dependent = Object.assign(AbortSignal.any([controller.signal]), { onabort: sinon.spy() });
      controller.abort();
      expect(dependent.onabort.callCount).to.equal(1);
    });

    it("adds an any() that has the first reason, even in the second source's listeners", () => {
      const [first, second, log] = [new AbortController(), new AbortController(), []];
      first.signal.addEventListener('abort', () => second.abort('second'));
      second.signal.addEventListener('abort', () => log.push(`read ${dependent.reason}`));
      const dependent = AbortSignal.any([second.signal, first.signal]);
      dependent.onabort = () => log.push(`fired ${dependent.reason}`);
      first.signal.addEventListener('abort', () => log.push('last listener'));
      first.abort('first');
      expect(log).to.deep.equal(['read first', 'last listener', 'fired first']);
    });
  });

  for (const [name, shim] of Object.entries({ 'event-target-shim 5': undefined, compat })) {
    describe(`adds an any() to abort-controller on ${name}, whose result`, () => {
      let controller, listener;
      beforeEach(() => {
        installOn(loadAbortController(shim));
        [controller, listener] = [new AbortController(), sinon.spy()];
      });
      const resultsAfter = (uses) =>
        uses.map((use) => {
          const result = AbortSignal.any([controller.signal, new AbortController().signal]);
          use(result);
          return result;
        });

      it('is collected if nobody listens to it', async () => {
        const uses = [
          () => {},
          (result) => result.addEventListener('other', listener),
          (result) => {
            result.addEventListener('abort', listener, true);
            result.removeEventListener('abort', listener, { capture: true });
          },
          (result) => Object.assign(Object.assign(result, { onabort: listener }), { onabort: null }),
          (result) => {
            const remover = new AbortController();
            result.addEventListener('abort', listener, { signal: remover.signal });
            remover.abort();
          },
        ];
        expect(await survivors(() => resultsAfter(uses))).to.deep.equal([]);
      });

      it('fires after a collection if anybody does', async () => {
        const uses = [
          (result) => result.addEventListener('abort', listener),
          (result) => result.addEventListener('abort', { handleEvent: listener }, { once: true }),
          (result) => result.addEventListener('abort', listener, { signal: new AbortController().signal }),
          (result) => Object.assign(result, { onabort: listener }),
          (result) => Object.assign(AbortSignal.any([result]), { onabort: listener }),
          (result) => Object.getPrototypeOf(AbortSignal.prototype).addEventListener.call(result, 'abort', listener),
          (result) => {
            result.addEventListener('abort', listener);
            result.removeEventListener('abort', listener, true);
            result.removeEventListener('abort', () => {});
            result.onabort = null;
          },
        ];
        resultsAfter(uses);
        await collect();
        controller.abort();
        expect(listener.callCount).to.equal(uses.length);
      });
    });
  }

  const unseen = {
    "the host's own code may listen": () => installOn(withOwnState({ hasReasonFromStart: true })),
    'its methods are to be left alone': () =>
      installOn(loadAbortController(), { except: ['AbortSignal.prototype.addEventListener'] }),
  };
  for (const [name, install] of Object.entries(unseen)) {
    it(`keeps a result of any() where ${name}`, async () => {
      install();
      const controller = new AbortController();
      expect(await survivors(() => [AbortSignal.any([controller.signal])])).to.deep.equal([0]);
      controller.abort();
    });
  }

  it("adds the signal option to React Native's signals, and to the targets that share their methods", () => {
    installOn(loadAbortController());
    class Socket extends Object.getPrototypeOf(AbortSignal) {}
    const [controller, listener] = [new AbortController(), sinon.spy()];
    const targets = [new Socket(), new AbortController().signal];
    const fire = () => targets.forEach((target) => target.dispatchEvent({ type: 'x' }));
    for (const target of targets) target.addEventListener('x', listener, { signal: controller.signal });
    fire();
    controller.abort();
    fire();
    expect(listener.thisValues).to.have.ordered.members(targets);
  });
});
