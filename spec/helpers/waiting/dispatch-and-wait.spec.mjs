import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import sinon from 'sinon';
import {
  Event,
  defaultAction,
  defineEventAttribute,
  onListenerError,
  setErrorHandler,
  setParent,
} from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { dispatchAndWait } from 'event-target-tree/helpers';
import { scriptUnderTest } from '../../support/builds.mjs';
import { takeErrors } from '../../support/hooks.mjs';
import { realm } from '../../support/realms.mjs';
import { Node, chain, thrower } from '../../support/trees.mjs';

const failureOf = (promise) => promise.then(expect.fail, (error) => error);

describe('dispatchAndWait', () => {
  let app, job, log;
  beforeEach(() => {
    [app, job] = chain('app', 'job');
    log = [];
  });

  const slow = (name) => () => {
    log.push(`${name} starts`);
    return settle().then(() => log.push(`${name} ends`));
  };

  const init = { bubbles: true, cancelable: true };
  const setUps = {
    'our event on our target': () => [new Node('job'), new Event('x', init)],
    "the host's event on our target": () => [new Node('job'), new globalThis.Event('x', init)],
    "our event on compat's target": () => [new compat.EventTarget(), new Event('x', init)],
    "the host's event on compat's target": () => [new compat.EventTarget(), new globalThis.Event('x', init)],
    "a plain object on compat's target": () => [new compat.EventTarget(), { type: 'x', ...init }],
    "a plain object on compat's mixin": () => [compat.mixinEventTarget({}), { type: 'x', ...init }],
  };
  for (const [name, setUp] of Object.entries(setUps)) {
    describe(`with ${name}`, () => {
      let target, event;
      function addEveryKind(create) {
        (event instanceof Event ? defineEventAttribute : compat.defineEventAttribute)(target, 'x');
        target.addEventListener('x', create('function'));
        target.addEventListener('x', { handleEvent: create('object') });
        target.onx = create('handler');
        app.addEventListener('x', create('parent'));
        app[defaultAction] = () => create('action');
        return ['function', 'object', 'handler', 'parent', 'action'];
      }
      beforeEach(() => {
        [target, event] = setUp();
        setParent(target, app);
      });

      it('dispatches at once, and waits for every kind of listener and for the action', async () => {
        const kinds = addEveryKind(slow);
        const promise = dispatchAndWait(target, event);
        const listeners = kinds.slice(0, -1);
        expect(log.splice(0)).to.deep.equal(listeners.map((kind) => `${kind} starts`));
        expect(await promise).to.equal(true);
        expect(log).to.deep.equal([...listeners.map((kind) => `${kind} ends`), 'action starts', 'action ends']);
      });

      it('gives false, and undoes the action, if a listener cancels after an await', async () => {
        app[defaultAction] = () => ({ run: () => log.push('run'), undo: () => log.push('undo') });
        target.addEventListener('x', async () => {});
        target.addEventListener('x', (got) => settle().then(() => got.preventDefault()));
        expect([await dispatchAndWait(target, event), log]).to.deep.equal([false, ['undo']]);
      });

      it('gives false if the event was canceled', async () => {
        target.addEventListener('x', (got) => got.preventDefault());
        expect(await dispatchAndWait(target, event)).to.equal(false);
      });

      for (const [how, fail] of Object.entries({ throw: thrower, reject: (error) => () => Promise.reject(error) })) {
        it(`keeps what they all ${how} from the boundaries and the handler`, async () => {
          app[onListenerError] = sinon.spy();
          const kinds = addEveryKind(fail);
          const failure = await failureOf(dispatchAndWait(target, event));
          expect(failure).to.be.instanceOf(AggregateError).and.include({ message: 'Dispatching "x" gave 5 errors' });
          expect([failure.errors, app[onListenerError].callCount]).to.deep.equal([kinds, 0]);
        });
      }

      it('leaves the next dispatch of the event alone', async () => {
        target.addEventListener('x', thrower(new Error('oops')));
        await failureOf(dispatchAndWait(target, event));
        target.dispatchEvent(event);
        expect(takeErrors()).to.have.length(1);
      });
    });
  }

  it('rejects with a single error as it is, even undefined, and only once all have settled', async () => {
    job.addEventListener('x', () => Promise.reject(undefined));
    job.addEventListener('x', slow('other'));
    expect([await failureOf(dispatchAndWait(job, new Event('x'))), log.at(-1)]).to.deep.equal([
      undefined,
      'other ends',
    ]);
  });

  it("keeps the host's event in step: it obeys an earlier stop, and is canceled", async () => {
    job.addEventListener('x', (event) => event.preventDefault());
    const event = new globalThis.Event('x', init);
    event.stopPropagation();
    expect([await dispatchAndWait(job, event), event.defaultPrevented]).to.deep.equal([true, false]);
    expect([await dispatchAndWait(job, event), event.defaultPrevented]).to.deep.equal([false, true]);
  });

  it('lists errors in the order of the calls', async () => {
    job.addEventListener('x', () => settle().then(thrower('slow')));
    job.addEventListener('x', thrower('quick'));
    expect((await failureOf(dispatchAndWait(job, new Event('x')))).errors).to.deep.equal(['slow', 'quick']);
  });

  it('neither waits for a dispatch that a listener starts, nor takes its errors', async () => {
    job.addEventListener('x', () => void job.dispatchEvent(new Event('y')));
    job.addEventListener('y', slow('inner'));
    job.addEventListener('y', thrower('inner'));
    expect([await dispatchAndWait(job, new Event('x')), log, takeErrors()]).to.deep.equal([
      true,
      ['inner starts'],
      ['inner'],
    ]);
  });

  it('counts the same event, when the action dispatches it again, as another dispatch', async () => {
    const other = new compat.EventTarget();
    other.addEventListener('x', thrower(new Error('inner')));
    setErrorHandler(() => log.push("the core's handler"));
    job[defaultAction] = () => (event) => void other.dispatchEvent(event);
    expect([await dispatchAndWait(job, new Event('x')), takeErrors().length]).to.deep.equal([true, 1]);
  });

  it("calls an overridden dispatchEvent, and loses no listener's error if that throws", async () => {
    const event = new Event('x');
    job.addEventListener('x', thrower('listener'));
    job.dispatchEvent = thrower('early');
    expect(await failureOf(dispatchAndWait(job, event))).to.equal('early');
    Node.prototype.dispatchEvent.call(job, event);
    expect(takeErrors()).to.deep.equal(['listener']);
    job.dispatchEvent = () => thrower(Node.prototype.dispatchEvent.call(job, event) && 'late')();
    expect((await failureOf(dispatchAndWait(job, event))).errors).to.deep.equal(['listener', 'late']);
  });

  it("refuses the host's target and a non-event, and calls no listener", async () => {
    const hostTarget = new globalThis.EventTarget();
    for (const target of [hostTarget, job]) target.addEventListener('x', slow('listener'));
    const refusals = [
      [hostTarget, new globalThis.Event('x'), /^TypeError: "target" must be an EventTarget of event-target-tree/],
      [job, { type: 'x' }, /^TypeError: "event" must be an Event/],
      [new compat.EventTarget(), 'x', /^TypeError: "event" must be an object with a type/],
    ];
    for (const [target, event, message] of refusals) {
      expect(String(await failureOf(dispatchAndWait(target, event)))).to.match(message);
    }
    expect(log).to.deep.equal([]);
  });

  it('refuses an event in flight, whose own dispatch goes on undisturbed', async () => {
    let refusal;
    job.addEventListener('x', (event) => void (refusal = failureOf(dispatchAndWait(app, event))));
    job.addEventListener('x', slow('next'));
    await dispatchAndWait(job, new Event('x'));
    expect([(await refusal).name, log.at(-1)]).to.deep.equal(['InvalidStateError', 'next ends']);
  });

  describe('on an old engine', () => {
    const script = () => `${scriptUnderTest('', '/helpers')}
      var target = new EventTargetTree.EventTarget(), calls = 0;
      for (const error of [1, 2]) target.addEventListener('x', () => { calls++; throw error; });
      var go = () => EventTargetTree.dispatchAndWait(target, new EventTargetTree.Event('x'));`;

    it('makes an Error in place of an AggregateError', async () => {
      const run = realm(script(), {}, ['AggregateError']);
      const failure = await failureOf(run('go()'));
      expect(failure).to.be.instanceOf(run('Error')).and.include({ name: 'AggregateError' });
      expect([...failure.errors]).to.deep.equal([1, 2]);
    });

    it('throws without Promise, and does not dispatch', () => {
      const run = realm(script(), {}, ['Promise']);
      expect(() => run('go()')).to.throw(run('TypeError'), /dispatchAndWait needs Promise.*use dispatchEvent/);
      expect(run('calls')).to.equal(0);
    });
  });
});

describe('a dispatchAndWait that an override makes inside another', () => {
  const events = {
    'a new event of the same type': (event) => new Event(event.type),
    'the same event': (event) => event,
  };
  const failures = {
    throws: (log) => (log.push('audited'), thrower(new Error('audit'))()),
    rejects: async (log) => (await settle(), log.push('audited'), thrower(new Error('audit'))()),
  };

  for (const [eventName, eventFor] of Object.entries(events)) {
    for (const [failureName, fail] of Object.entries(failures)) {
      it(`gets the outcome of its own listener, which ${failureName}, for ${eventName}`, async () => {
        const [audit, log] = [new Node('audit'), []];
        let inner;
        class Audited extends Node {
          dispatchEvent(event) {
            inner = failureOf(dispatchAndWait(audit, eventFor(event))).then(({ message }) => [message, ...log]);
            return super.dispatchEvent(event);
          }
        }
        const job = new Audited('job');
        audit.addEventListener('x', () => fail(log));
        job.addEventListener('x', async () => thrower(new Error('job'))());
        const outer = await failureOf(dispatchAndWait(job, new Event('x')));
        expect([outer.message, await inner]).to.deep.equal(['job', ['audit', 'audited']]);
      });
    }
  }
});
