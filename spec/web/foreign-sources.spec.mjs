// AbortSignal.any() over signals that are not ours. spec/integration/hosts runs the cases of garbage collection on other hosts.
import { getEventListeners } from 'node:events';
import PackagedController from 'abort-controller';
import { expect } from 'chai';
import sinon from 'sinon';
import { AbortController, AbortSignal } from 'event-target-tree/web';
import { scriptUnderTest } from '../support/builds.mjs';
import { collect } from '../support/memory.mjs';
import { realm } from '../support/realms.mjs';

const { AbortController: HostController, AbortSignal: HostSignal } = globalThis;

/** A controller whose signal has a reason, and whose class has no any(). */
class PlainController extends PackagedController {
  abort(reason) {
    this.signal.reason = reason;
    super.abort();
  }
}

const kinds = { ours: AbortController, "the host's": HostController, "a package's": PlainController };

describe('AbortSignal.any', () => {
  describe('takes the reason of the first source, when a listener of that aborts another', () => {
    for (const [firstKind, First] of Object.entries(kinds)) {
      for (const [secondKind, Second] of Object.entries(kinds)) {
        it(`${firstKind}, and then ${secondKind}`, () => {
          for (const listensEarly of [true, false]) {
            const [first, second] = [new First(), new Second()];
            const listen = () => first.signal.addEventListener('abort', () => second.abort('second'));
            if (listensEarly) listen();
            const dependents = [
              AbortSignal.any([first.signal, second.signal]),
              AbortSignal.any([second.signal, first.signal]),
            ];
            if (!listensEarly) listen();
            const heard = [];
            for (const dependent of dependents) dependent.onabort = () => heard.push(dependent.reason);
            first.abort('first');
            expect(heard).to.deep.equal(['first', 'first']);
          }
        });
      }
    }

    it("through three of the host's, and fires after the listeners of the first", () => {
      const [first, second, third] = [new HostController(), new HostController(), new HostController()];
      const log = [];
      first.signal.addEventListener('abort', () => second.abort('second'));
      second.signal.addEventListener('abort', () => third.abort('third'));
      const dependent = AbortSignal.any([third.signal, second.signal, first.signal]);
      dependent.onabort = () => log.push(dependent.reason);
      first.signal.addEventListener('abort', () => log.push('last listener'));
      first.abort('first');
      expect(log).to.deep.equal(['last listener', 'first']);
    });
  });

  it('fires with a later source, if the event of one without any() was stopped', () => {
    const [stopped, later] = [new PlainController(), new AbortController()];
    stopped.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    const dependent = Object.assign(AbortSignal.any([later.signal, stopped.signal]), { onabort: sinon.spy() });
    stopped.abort('first');
    later.abort('second');
    expect([dependent.onabort.callCount, dependent.reason]).to.deep.equal([1, 'first']);
  });

  it("takes a result of the host's any() while the source of that is aborting", () => {
    const controller = new HostController();
    const middle = HostSignal.any([controller.signal]);
    let dependent;
    controller.signal.addEventListener('abort', () => (dependent = AbortSignal.any([middle])));
    controller.abort('why');
    expect(dependent.reason).to.equal('why');
  });

  it('ignores an "abort" event that is no abort, and counts a repeated source once', () => {
    const controller = new HostController();
    const dependent = Object.assign(AbortSignal.any([controller.signal, controller.signal]), { onabort: sinon.spy() });
    controller.signal.dispatchEvent(new Event('abort'));
    expect([dependent.aborted, dependent.onabort.callCount]).to.deep.equal([false, 0]);
    controller.abort();
    expect([dependent.aborted, dependent.onabort.callCount]).to.deep.equal([true, 1]);
    expect(getEventListeners(controller.signal, 'abort')).to.deep.equal([]);
  });

  describe('after a garbage collection', () => {
    it("still follows a result of the host's any(), which nothing else holds", async () => {
      const [controller, listener] = [new HostController(), sinon.spy()];
      AbortSignal.any([HostSignal.any([controller.signal])]).onabort = listener;
      await collect();
      controller.abort();
      expect(listener.callCount).to.equal(1);
    });

    it("still follows the host's timeout, which nothing else holds", async () => {
      const listener = sinon.spy();
      AbortSignal.any([HostSignal.timeout(80)]).onabort = listener;
      const later = new Promise((resolve) => setTimeout(resolve, 81));
      await collect();
      await later;
      expect(listener.callCount).to.equal(1);
    });

    it('has taken its listener off a source whose dependents are gone, and can follow that again', async () => {
      const controller = new HostController();
      AbortSignal.any([controller.signal]);
      expect(getEventListeners(controller.signal, 'abort')).to.have.length(1);
      await collect();
      await collect();
      expect(getEventListeners(controller.signal, 'abort')).to.deep.equal([]);
      const listener = sinon.spy();
      AbortSignal.any([controller.signal]).onabort = listener;
      controller.abort();
      expect(listener.callCount).to.equal(1);
    });
  });

  // V8 stops all finalizers once a registry is collected with a clean-up pending.
  it('makes no FinalizationRegistry for a source', () => {
    const Registry = sinon.spy(function () {
      this.register = () => {};
    });
    const run = realm(scriptUnderTest('/web'), { FinalizationRegistry: Registry });
    const atLoad = Registry.callCount;
    run('EventTargetTree.AbortSignal.any([new EventTargetTree.AbortController().signal])');
    expect(atLoad).to.be.above(0);
    expect(Registry.callCount).to.equal(atLoad);
  });
});
