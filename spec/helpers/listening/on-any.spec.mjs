import { expect } from 'chai';
import sinon from 'sinon';
import { Event, EventTarget, onListenerError, setErrorHandler } from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { getEventListeners, observeListeners, onAny, removeAllListeners, trace } from 'event-target-tree/helpers';
import { takeErrors } from '../../support/hooks.mjs';
import { chain, thrower, watch } from '../../support/trees.mjs';

describe('onAny', () => {
  let app, job, log;
  beforeEach(() => {
    [app, job] = chain('app', 'job');
    log = [];
  });

  const logger = (name) => (event) => log.push(`${name} ${event.type}`);
  const send = (type = 'x', target = job) => target.dispatchEvent(new Event(type));

  it("hears the whole subtree, before each target's other listeners", () => {
    log = watch([app, job]);
    for (const node of [app, job]) {
      onAny(node, function (event) {
        log.push(`any: ${this.name} ${event.type} ${event.eventPhase}`);
      });
    }
    send('x');
    send('y', app);
    expect(log).to.deep.equal([
      'any: app x 1',
      'app capturing',
      'any: job x 2',
      'job at-target',
      'job at-target',
      'any: app y 2',
    ]);
  });

  it("leaves '*' an ordinary type", () => {
    const listener = logger('both');
    job.addEventListener('*', listener, true);
    onAny(job, listener);
    send('x');
    send('*');
    job.removeEventListener('*', listener, true);
    removeAllListeners(job, '*');
    send('*');
    expect(log).to.deep.equal(['both x', 'both *', 'both *', 'both *']);
  });

  it('adds a listener once, and removes it by its result or its signal', () => {
    const controller = new AbortController();
    const object = { handleEvent: logger('object') };
    const off = onAny(job, object);
    const offAgain = onAny(job, object);
    onAny(job, logger('signal'), { signal: controller.signal });
    send('x');
    off();
    offAgain();
    send('y');
    controller.abort();
    onAny(new EventTarget(), logger('aborted'), { signal: controller.signal })();
    send('z');
    expect([log, getEventListeners(job)]).to.deep.equal([['object x', 'signal x', 'signal y'], []]);
  });

  it('skips a listener that is removed, or added, while the event is at its target', () => {
    const offFirst = onAny(job, () => {
      offFirst();
      offSecond();
      onAny(job, logger('added'));
      job.addEventListener('x', logger('capturing'), true);
      job.addEventListener('x', logger('bubbling'));
    });
    const offSecond = onAny(job, logger('removed'));
    send();
    expect(log.splice(0)).to.deep.equal(['bubbling x']);
    send();
    expect(log).to.deep.equal(['added x', 'capturing x', 'bubbling x']);
  });

  it('can stop an event, like any capturing listener', () => {
    onAny(app, (event) => event[event.type]());
    onAny(app, logger('any'));
    for (const type of ['stopPropagation', 'stopImmediatePropagation']) {
      app.addEventListener(type, logger('app'), true);
      job.addEventListener(type, logger('job'));
      send(type);
    }
    expect(log).to.deep.equal(['any stopPropagation', 'app stopPropagation']);
  });

  it("has its errors reported as its target's others are", () => {
    const [error, target] = [new Error('oops'), new compat.EventTarget()];
    for (const each of [job, target]) onAny(each, thrower(error));
    setErrorHandler(() => log.push("the core's handler"));
    send();
    target.dispatchEvent({ type: 'x' });
    app[onListenerError] = () => log.push('the boundary');
    send();
    expect([log, takeErrors()]).to.deep.equal([["the core's handler", 'the boundary'], [error]]);
  });

  it('is listed and removed with all listeners, and not with those of a type', () => {
    const callback = logger('any');
    const observer = sinon.spy();
    observeListeners(job, '*', { first: observer });
    job.addEventListener('x', logger('typed'));
    onAny(job, callback);
    const [first, second] = getEventListeners(job);
    expect(first).to.include({ type: '*', any: true, capture: true, callback });
    expect(second).to.include({ type: 'x' }).and.not.have.property('any');
    expect([getEventListeners(job, 'x').length, getEventListeners(job, '*'), observer.callCount]).to.deep.equal([
      1,
      [],
      0,
    ]);
    removeAllListeners(job, 'x');
    send('x');
    removeAllListeners(job);
    send('y');
    expect(log).to.deep.equal(['any x']);
  });

  it('shows in a trace, whether it was called or skipped', () => {
    onAny(app, function stopper(event) {
      event.stopPropagation();
    });
    onAny(job, function logger() {});
    const nameAndKind = ({ listener }) => [listener.callback.name, listener.any];
    const traced = trace(job, new Event('x'));
    expect(traced.calls.map(nameAndKind)).to.deep.equal([['stopper', true]]);
    expect(traced.skipped.map(nameAndKind)).to.deep.equal([['logger', true]]);
    expect(String(traced)).to.match(/stopper.*\bany\b/);
  });

  it('refuses a wrong argument, and adds nothing', () => {
    const listener = logger('any');
    expect(() => onAny(new globalThis.EventTarget(), listener)).to.throw(TypeError, '"target" must be');
    expect(() => onAny(job, 'x', listener)).to.throw(TypeError, '"listener" must be a function, or an object');
    expect(() => onAny(job, listener, true)).to.throw(TypeError, '"options" must be');
    expect(() => onAny(job, listener, { signal: new AbortController() })).to.throw(TypeError, 'signal');
    expect(getEventListeners(job)).to.deep.equal([]);
  });
});
