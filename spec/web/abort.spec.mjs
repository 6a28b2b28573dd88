import { getEventListeners as hostListeners } from 'node:events';
import { inspect } from 'node:util';
import PackagedController from 'abort-controller';
import { expect } from 'chai';
import sinon from 'sinon';
import { Event, EventTarget } from 'event-target-tree';
import { getEventListeners, observeListeners, once } from 'event-target-tree/helpers';
import { AbortController, AbortSignal, DOMException } from 'event-target-tree/web';
import { scriptUnderTest } from '../support/builds.mjs';
import { collect, heapUsed, survivors } from '../support/memory.mjs';
import { scriptOutput } from '../support/process.mjs';
import { realm } from '../support/realms.mjs';
import { slowTimeout } from '../support/timeouts.mjs';

describe('AbortController', () => {
  let controller, signal;
  beforeEach(() => {
    controller = new AbortController();
    ({ signal } = controller);
  });

  it('aborts once, with a trusted event and an AbortError', () => {
    signal.onabort = sinon.spy();
    signal.throwIfAborted();
    controller.abort();
    controller.abort('again');
    expect(signal.onabort.args.map(([event]) => [event.isTrusted, event.target === signal])).to.deep.equal([
      [true, true],
    ]);
    expect(signal.reason).to.be.instanceOf(DOMException).and.include({ name: 'AbortError', code: 20 });
    expect(() => signal.throwIfAborted()).to.throw(signal.reason);
    expect([AbortSignal.abort(null).reason, AbortSignal.abort().aborted]).to.deep.equal([null, true]);
  });

  it('has removed the listeners that use it before its event, which cannot stop that', async () => {
    const [target, log] = [new EventTarget(), []];
    signal.addEventListener('abort', (event) => log.push('abort') && event.stopImmediatePropagation(), true);
    observeListeners(target, 'x', { last: () => log.push('gone') });
    target.addEventListener('x', expect.fail, { signal });
    const waiting = once(target, 'y', { signal }).catch((reason) => reason);
    controller.abort('why');
    expect([log, await waiting, getEventListeners(signal).length]).to.deep.equal([['gone', 'abort'], 'why', 1]);
  });

  it('prints whether it is aborted, and why', () => {
    const print = (value) => inspect(value, { breakLength: Infinity });
    expect(print(signal)).to.equal('AbortSignal { aborted: false, reason: undefined, onabort: null }');
    controller.abort('why');
    expect(print(controller)).to.equal(
      "AbortController { signal: AbortSignal { aborted: true, reason: 'why', onabort: null } }",
    );
  });

  it('refuses wrong arguments and receivers', () => {
    const misuses = {
      'cannot be constructed': [() => new AbortSignal()],
      '"signals" must be an iterable': [
        () => AbortSignal.any(),
        () => AbortSignal.any(signal),
        () => AbortSignal.any(''),
      ],
      'made of AbortSignals': [() => AbortSignal.any([signal, {}]), () => AbortSignal.any([controller])],
      '"milliseconds"': [[], [-1], [NaN], [Infinity], [2 ** 53], ['soon']].map(
        (args) => () => AbortSignal.timeout(...args),
      ),
      '"this" must be an Abort': [
        () => AbortSignal.prototype.aborted,
        () => Object.create(signal).reason,
        () => controller.abort.call(signal),
      ],
    };
    for (const [message, actions] of Object.entries(misuses)) {
      for (const action of actions) expect(action).to.throw(TypeError, message);
    }
  });

  describe('any', () => {
    const sources = {
      ours: AbortController,
      "the host's": globalThis.AbortController,
      "abort-controller's": PackagedController,
    };
    for (const [name, Controller] of Object.entries(sources)) {
      it(`follows ${name} signals, and is marked before their listeners run`, () => {
        const source = new Controller();
        const log = [];
        source.signal.addEventListener('abort', () => log.push(`source sees ${second.aborted}`));
        const first = AbortSignal.any(new Set([signal, source.signal]));
        const second = AbortSignal.any([first]);
        second.onabort = () => log.push('second');
        first.onabort = () => log.push('first');
        source.abort();
        controller.abort('late');
        expect(log).to.deep.equal(['source sees true', 'first', 'second']);
        expect(second.reason).to.equal(first.reason).and.include({ name: 'AbortError' });
        expect(AbortSignal.any([source.signal]).aborted).to.equal(true);
      });
    }

    it("hears a host's signal whose event is stopped, and leaves it no listener", () => {
      const [stopped, idle] = [new globalThis.AbortController(), new globalThis.AbortController()];
      stopped.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
      const dependent = Object.assign(AbortSignal.any([stopped.signal, idle.signal]), { onabort: sinon.spy() });
      stopped.abort('why');
      expect([dependent.onabort.callCount, dependent.reason, hostListeners(idle.signal, 'abort')]).to.deep.equal([
        1,
        'why',
        [],
      ]);
    });

    it("keeps a dependent's listeners until its own turn", () => {
      const [target, listener] = [new EventTarget(), sinon.spy()];
      target.addEventListener('x', listener, { signal: AbortSignal.any([signal]) });
      signal.onabort = () => target.dispatchEvent(new Event('x'));
      controller.abort();
      target.dispatchEvent(new Event('x'));
      expect(listener.callCount).to.equal(1);
    });

    it('aborts 50,000 dependents, and a chain 50,000 deep', () => {
      let [calls, last] = [0, signal];
      const count = () => calls++;
      for (let index = 0; index < 50000; index++) {
        AbortSignal.any([signal]).onabort = count;
        (last = AbortSignal.any([last])).onabort = count;
      }
      controller.abort();
      expect(calls).to.equal(100000);
    }).timeout(slowTimeout);

    for (const [name, Controller] of Object.entries(sources)) {
      it(`lets 100,000 dropped dependents of ${name} signal go, but none that has a listener`, async () => {
        const source = new Controller();
        const [target, log] = [new EventTarget(), []];
        observeListeners(target, 'x', { last: () => log.push('option') });
        (() => {
          AbortSignal.any([source.signal]).onabort = () => log.push('handler');
          AbortSignal.any([AbortSignal.any([source.signal])]).addEventListener('abort', () => log.push('listener'));
          target.addEventListener('x', () => {}, { signal: AbortSignal.any([source.signal]) });
        })();
        const before = heapUsed();
        const create = (_, index) => {
          const dependent = AbortSignal.any([source.signal]);
          if (index % 2) for (const value of [expect.fail, null]) dependent.onabort = value;
          return dependent;
        };
        expect(await survivors(() => Array.from({ length: 100000 }, create))).to.deep.equal([]);
        await collect();
        expect(heapUsed() - before).to.be.below(3e6);
        source.abort();
        expect(log).to.deep.equal(['handler', 'listener', 'option']);
      }).timeout(slowTimeout);

      it(`lets a dependent with a listener go along with ${name} signal`, async () => {
        const create = () => {
          const source = new Controller().signal;
          const dependent = AbortSignal.any([source]);
          dependent.onabort = () => [source, dependent];
          return [source, dependent];
        };
        expect(await survivors(create)).to.deep.equal([]);
      });
    }

    it('sweeps out dropped dependents on an engine with no finalizers', async () => {
      const run = realm(`${scriptUnderTest('/web')}; var { signal } = new EventTargetTree.AbortController();`, {}, [
        'FinalizationRegistry',
      ]);
      const before = heapUsed();
      for (let round = 0; round < 40; round++) {
        run('for (let count = 0; count < 2500; count++) EventTargetTree.AbortSignal.any([signal]);');
        await new Promise(setImmediate);
        globalThis.gc();
      }
      expect(heapUsed() - before).to.be.below(3e6);
      expect(run('signal.aborted')).to.equal(false);
    }).timeout(slowTimeout);

    it('throws a single error as it is, on a host that can only throw errors', () => {
      const run = realm(`${scriptUnderTest('/web')}
        var controller = new EventTargetTree.AbortController(), error = new Error(), thrown;
        var dependent = EventTargetTree.AbortSignal.any([controller.signal]);
        controller.signal.onabort = function () { throw error; };
        try { controller.abort(); } catch (caught) { thrown = caught; }`);
      expect(run('[thrown === error, dependent.aborted].join()')).to.equal('true,true');
    });

    it('fires every dependent on a host that can only throw errors', () => {
      const run = realm(`${scriptUnderTest('/web')}
        var controller = new EventTargetTree.AbortController(), thrown;
        var signals = [controller.signal, EventTargetTree.AbortSignal.any([controller.signal])];
        signals.forEach(function (signal, index) { signal.onabort = function () { throw index; }; });
        try { controller.abort(); } catch (errors) { thrown = errors.join(); }`);
      expect(run('thrown')).to.equal('0,1');
    });
  });

  describe('timeout', () => {
    it('aborts with a TimeoutError on time, beyond 2^31 milliseconds too', () => {
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout'] });
      const signals = [5.9, 2 ** 32].map((delay) => AbortSignal.timeout(delay));
      const after = (delay) => (clock.tick(delay), signals.map(({ reason }) => reason?.name ?? '-').join());
      expect([4, 1, 2 ** 32 - 6, 1].map(after)).to.deep.equal([
        '-,-',
        'TimeoutError,-',
        'TimeoutError,-',
        'TimeoutError,TimeoutError',
      ]);
    });

    it('takes a delay of 0, and drops a fraction before it checks the range', () => {
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout'] });
      const signals = [0, -0.9, '0', 2 ** 53 - 1].map((delay) => AbortSignal.timeout(delay));
      expect(signals.map(({ aborted }) => aborted)).to.deep.equal([false, false, false, false]);
      clock.tick(0);
      expect(signals.map(({ aborted }) => aborted)).to.deep.equal([true, true, true, false]);
      expect(signals[0].reason)
        .to.be.instanceOf(DOMException)
        .and.include({ code: 23, message: 'The signal timed out' });
    });

    it('does not hold a Node process open', () => {
      expect(
        scriptOutput(
          "require('event-target-tree/web').AbortSignal.timeout(20000).onabort = () => console.log('held');",
        ),
      ).to.equal('');
    });

    it('says so on a host without timers', () => {
      expect(() => realm(scriptUnderTest('/web'))('EventTargetTree.AbortSignal.timeout(1)')).to.throw(
        'needs setTimeout',
      );
    });
  });
});
