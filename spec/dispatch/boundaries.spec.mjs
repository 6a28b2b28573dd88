import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { trace } from 'event-target-tree/helpers';
import { scriptUnderTest } from '../support/builds.mjs';
import { takeErrors } from '../support/hooks.mjs';
import { realm } from '../support/realms.mjs';
import { Node, chain, thrower } from '../support/trees.mjs';

const { Event, attachShadow, defaultAction, defineEventAttribute, onListenerError, setParent } = library;

const rejecter = (error) => () => Promise.reject(error);

describe('[onListenerError]', () => {
  let app, queue, job, log;
  beforeEach(() => {
    [app, queue, job] = chain('app', 'queue', 'job');
    log = [];
  });

  function makeBoundary(target, then = () => {}) {
    target[onListenerError] = function (error, event) {
      log.push(`${this.name} takes ${error} of ${event.type}`);
      return then(error);
    };
  }

  const callers = {
    'a function': (target, run) => target.addEventListener('x', run),
    'a capturing listener': (target, run) => target.addEventListener('x', run, true),
    'a handleEvent object': (target, handleEvent) => target.addEventListener('x', { handleEvent }),
    'an on<type> handler': (target, run) => {
      defineEventAttribute(target, 'x');
      target.onx = run;
    },
    'a default action': (target, run) => (target[defaultAction] = () => run),
    'an undo': (target, undo) => {
      target[defaultAction] = () => ({ run: expect.fail, undo });
      target.addEventListener('x', (event) => event.preventDefault());
    },
  };
  const dispatches = {
    ours: (target) => target.dispatchEvent(new Event('x', { cancelable: true })),
    "the host's": (target) => target.dispatchEvent(new globalThis.Event('x', { cancelable: true })),
    traced: (target) => trace(target, new Event('x', { cancelable: true })),
  };
  for (const [caller, add] of Object.entries(callers)) {
    for (const [how, fail] of Object.entries({ throws: thrower, 'rejects with': rejecter })) {
      it(`takes what ${caller} ${how}, at the nearest boundary or on a lone target, for any event`, async () => {
        const lone = new Node('lone');
        for (const target of [app, queue, lone]) makeBoundary(target);
        for (const target of [job, lone]) add(target, fail('oops'));
        for (const [kind, dispatch] of Object.entries(dispatches)) {
          [job, lone].forEach(dispatch);
          await settle();
          expect(log.splice(0), kind).to.deep.equal(['queue takes oops of x', 'lone takes oops of x']);
        }
      });
    }
  }

  it('is called before the next listener, with the event still at the one that threw', () => {
    app[onListenerError] = (error, event) => log.push(event.currentTarget.name);
    job.addEventListener('x', thrower('oops'));
    job.addEventListener('x', () => log.push('next'));
    job.dispatchEvent(new Event('x'));
    expect(log).to.deep.equal(['job', 'next']);
  });

  it('takes nothing from the listeners above it', async () => {
    makeBoundary(queue);
    app.addEventListener('x', thrower('above'), true);
    app.addEventListener('x', async () => {}, true);
    job.addEventListener('x', rejecter('below'));
    job.dispatchEvent(new Event('x'));
    await settle();
    expect([takeErrors(), log]).to.deep.equal([['above'], ['queue takes below of x']]);
  });

  for (const [how, fail] of Object.entries({ throws: thrower, 'rejects with': rejecter })) {
    it(`passes what it ${how} to the next boundary, and at last to the handler`, async () => {
      for (const target of [app, job]) makeBoundary(target, (error) => fail(`${error}+`)());
      job.addEventListener('x', thrower('oops'));
      job.dispatchEvent(new Event('x'));
      await settle();
      expect([log, takeErrors()]).to.deep.equal([['job takes oops of x', 'app takes oops+ of x'], ['oops++']]);
    });

    it(`cannot loop by dispatching to a listener that ${how} an error again`, async () => {
      for (const target of [app, queue]) makeBoundary(target, () => void job.dispatchEvent(new Event('y')));
      for (const type of ['x', 'y']) job.addEventListener(type, fail(`in-${type}`));
      job.dispatchEvent(new Event('x'));
      await settle();
      expect([log, takeErrors()]).to.deep.equal([['queue takes in-x of x', 'app takes in-y of y'], ['in-y']]);
    });
  }

  it('does not pass its rejection back down to a boundary that has thrown', async () => {
    makeBoundary(job, thrower('thrown'));
    makeBoundary(queue, rejecter('rejected'));
    job.addEventListener('x', thrower('oops'));
    job.dispatchEvent(new Event('x'));
    await settle();
    expect([log, takeErrors()]).to.deep.equal([['job takes oops of x', 'queue takes thrown of x'], ['rejected']]);
  });

  it('cannot loop with an error handler that dispatches', async () => {
    const reported = [];
    globalThis.reportError = (error) => reported.push(error);
    library.setErrorHandler(() => job.dispatchEvent(new Event('x')));
    makeBoundary(app, (error) => thrower(error)());
    job.addEventListener('x', rejecter('oops'));
    job.dispatchEvent(new Event('x'));
    await settle();
    delete globalThis.reportError;
    expect([log.length, reported]).to.deep.equal([2, ['oops']]);
  });

  it('takes a late rejection if it was on the path at the time', async () => {
    const other = new Node('other');
    for (const target of [queue, other]) makeBoundary(target);
    job.addEventListener('x', () => settle().then(thrower('late')));
    job.dispatchEvent(new Event('x'));
    setParent(job, other);
    delete queue[onListenerError];
    await settle();
    await settle();
    expect(log).to.deep.equal(['queue takes late of x']);
  });

  it('is found inside a closed shadow tree, from a target that is slotted there', () => {
    const root = attachShadow(queue, new Node('root'), { mode: 'closed' });
    library.assignSlot(job, new Node('slot', root));
    for (const target of [queue, root]) makeBoundary(target);
    job.addEventListener('x', thrower('oops'));
    job.dispatchEvent(new Event('x'));
    expect(log).to.deep.equal(['root takes oops of x']);
  });

  it("takes the errors of compat's listeners, and passes on to compat's handler", async () => {
    const target = new compat.EventTarget();
    setParent(target, app);
    makeBoundary(app, (error) => thrower(new Error(error))());
    library.setErrorHandler(() => log.push("the core's handler"));
    target.addEventListener('x', thrower('now'));
    target.addEventListener('x', rejecter('later'));
    target.dispatchEvent({ type: 'x' });
    await settle();
    expect(log).to.deep.equal(['app takes now of x', 'app takes later of x']);
    expect(takeErrors().map(({ message }) => message)).to.deep.equal(['now', 'later']);
  });

  it('works across copies of the library', async () => {
    const copy = realm(scriptUnderTest(''))('EventTargetTree');
    const theirs = Object.assign(new copy.EventTarget(), { name: 'theirs' });
    copy.setParent(theirs, job);
    makeBoundary(app);
    theirs.addEventListener('x', thrower('now'));
    theirs.addEventListener('x', rejecter('later'));
    theirs.dispatchEvent(new copy.Event('x'));
    await settle();
    expect(copy.onListenerError).to.equal(onListenerError);
    expect(log).to.deep.equal(['app takes now of x', 'app takes later of x']);
  });

  it('is reported if it is no function, and the error goes on', () => {
    queue[onListenerError] = 'yes';
    makeBoundary(app);
    job.addEventListener('x', thrower('oops'));
    job.dispatchEvent(new Event('x'));
    expect(takeErrors().map(String)).to.deep.equal(['TypeError: "[onListenerError]" must be a function (got string)']);
    expect(log).to.deep.equal(['app takes oops of x']);
  });

  for (const [how, fail] of Object.entries({ throws: thrower, rejects: rejecter })) {
    it(`is passed over if its proxy is revoked, or its getter throws, which is reported, when a listener ${how}`, async () => {
      const { proxy, revoke } = Proxy.revocable(new Node('revoked', queue), {});
      setParent(job, proxy);
      makeBoundary(app);
      Object.defineProperty(queue, onListenerError, { get: thrower('getter') });
      job.addEventListener('x', () => fail('oops')(revoke()));
      app.addEventListener('x', () => void log.push('next'));
      job.dispatchEvent(new Event('x', { bubbles: true }));
      await settle();
      expect(log).to.have.members(['app takes oops of x', 'next']);
      expect(takeErrors()).to.deep.equal(['getter']);
    });
  }

  it('can cancel the event, although the listener that threw was passive', () => {
    app[onListenerError] = (_error, event) => event.preventDefault();
    job.addEventListener('x', thrower('oops'), { passive: true });
    expect(job.dispatchEvent(new Event('x', { cancelable: true }))).to.equal(false);
  });

  it('is not missed on a lone target whose proxy is revoked', () => {
    const { proxy, revoke } = Proxy.revocable(new Node('lone'), {});
    proxy.addEventListener('x', () => thrower('oops')(revoke()));
    expect([proxy.dispatchEvent(new Event('x')), takeErrors()]).to.deep.equal([true, ['oops']]);
  });

  it('is given the target of a rejection that comes when the event has none', async () => {
    const root = attachShadow(job, new Node('root'), { mode: 'open' });
    for (const node of [root, app]) {
      node[onListenerError] = (error, event, target) => thrower(error)(log.push([event.target, target.name]));
    }
    root.addEventListener('x', rejecter('oops'));
    root.dispatchEvent(new Event('x'));
    await settle();
    expect([takeErrors(), ...log]).to.deep.equal([['oops'], [null, 'root'], [null, 'job']]);
  });

  it('is the only reason to touch what a listener returns', async () => {
    const then = sinon.spy();
    const event = new Event('x');
    job.addEventListener('x', () => ({ then }));
    job.dispatchEvent(event);
    await settle();
    expect(then.callCount).to.equal(0);
    makeBoundary(app);
    job.dispatchEvent(event);
    await settle();
    expect(then.callCount).to.equal(1);
  });

  it('is not looked for anew by each async listener of a long path', () => {
    const nodes = chain(...Array(100).keys());
    const get = sinon.spy();
    Object.defineProperty(nodes[0], onListenerError, { get });
    for (const node of nodes) node.addEventListener('x', async () => {});
    nodes.at(-1).dispatchEvent(new Event('x', { bubbles: true }));
    expect(get.callCount).to.be.within(1, 2);
  });

  it('takes thrown errors on an engine without Promise', () => {
    const run = realm(scriptUnderTest(''), {}, ['Promise']);
    const taken = run(`
      var taken = [], target = new EventTargetTree.EventTarget();
      target[EventTargetTree.onListenerError] = function (error) { taken.push(error); return {}; };
      target.addEventListener('x', function () { return {}; });
      target.addEventListener('x', function () { throw 'oops'; });
      target.dispatchEvent(new EventTargetTree.Event('x'));
      taken.join();`);
    expect(taken).to.equal('oops');
  });
});
