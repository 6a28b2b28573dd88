// What dispatchAndWait makes of a default action that has to wait, and of a signal that ends the wait.
import { getEventListeners } from 'node:events';
import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import { Event, defaultAction, onListenerError, setErrorHandler } from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { dispatchAndWait, iterate, emit } from 'event-target-tree/helpers';
import { takeErrors } from '../../support/hooks.mjs';
import { chain, thrower } from '../../support/trees.mjs';

const failureOf = (promise) => promise.then(expect.fail, (error) => error);
const never = () => new Promise(() => {});
const cancelable = () => new Event('x', { cancelable: true });

describe('under dispatchAndWait, a default action', () => {
  let job, log;
  beforeEach(() => {
    [job] = chain('job');
    log = [];
    job[defaultAction] = () => () => log.push('action');
  });

  it('runs at once if the event is not cancelable, or no listener returned a promise', () => {
    job.addEventListener('x', () => ({}));
    job.addEventListener('y', never);
    dispatchAndWait(job, cancelable());
    dispatchAndWait(job, new Event('y'));
    expect(log).to.deep.equal(['action', 'action']);
  });

  it('does not run after a late veto', async () => {
    job.addEventListener('x', (event) => settle().then(() => event.preventDefault()));
    expect([await dispatchAndWait(job, cancelable()), log]).to.deep.equal([false, []]);
  });

  it("runs after a listener's rejection, and its own error is given too", async () => {
    job[defaultAction] = () => thrower('action');
    job.addEventListener('x', () => Promise.reject('listener'));
    expect((await failureOf(dispatchAndWait(job, cancelable()))).errors).to.deep.equal(['listener', 'action']);
  });

  it('does not wait in a plain dispatch', () => {
    job.addEventListener('x', never);
    expect([job.dispatchEvent(cancelable()), log]).to.deep.equal([true, ['action']]);
  });
});

describe('the signal of dispatchAndWait', () => {
  let app, job, log, controller, signal;
  beforeEach(() => {
    [app, job] = chain('app', 'job');
    log = [];
    controller = new AbortController();
    ({ signal } = controller);
  });

  /** Has one listener throw, one reject before the abort, one reject after it, and one never settle. */
  async function failAroundAbort(target) {
    let rejectLate;
    target.addEventListener('x', thrower('thrown'));
    target.addEventListener('x', () => Promise.reject('early'));
    target.addEventListener('x', () => new Promise((_resolve, reject) => (rejectLate = reject)));
    target.addEventListener('x', never);
    const waiting = failureOf(dispatchAndWait(target, cancelable(), { signal }));
    await settle();
    expect([log, takeErrors()]).to.deep.equal([[], []]);
    controller.abort('why');
    expect(await waiting).to.equal('why');
    rejectLate('late');
    await settle();
  }

  it('ends the wait, and sends each error once to the boundary', async () => {
    app[onListenerError] = (error, _event, target) => log.push(`${error} at ${target.name}`);
    await failAroundAbort(job);
    expect(log).to.deep.equal(['thrown at job', 'early at job', 'late at job']);
  });

  it('sends them to the handler if there is no boundary', async () => {
    await failAroundAbort(job);
    expect(takeErrors()).to.deep.equal(['thrown', 'early', 'late']);
  });

  it("sends those of compat's listeners to compat's handler", async () => {
    setErrorHandler(() => log.push('wrong handler'));
    await failAroundAbort(new compat.EventTarget());
    expect([log, takeErrors().map(({ cause }) => cause)]).to.deep.equal([[], ['thrown', 'early', 'late']]);
  });

  it('keeps a waiting action from running', async () => {
    job[defaultAction] = () => ({ run: () => log.push('run'), undo: () => log.push('undo') });
    job.addEventListener('x', () => settle());
    const waiting = failureOf(dispatchAndWait(job, cancelable(), { signal }));
    controller.abort('why');
    await settle();
    await settle();
    expect([await waiting, log]).to.deep.equal(['why', []]);
  });

  it('is obeyed if a listener aborts it, or if its event is stopped', async () => {
    signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    job.addEventListener('x', never);
    const first = failureOf(dispatchAndWait(job, new Event('x'), { signal }));
    job.addEventListener('x', () => thrower('thrown')(controller.abort('why')));
    const second = failureOf(dispatchAndWait(job, new Event('x'), { signal }));
    expect([await first, await second, takeErrors()]).to.deep.equal(['why', 'why', ['thrown']]);
  });

  it('dispatches nothing if it has aborted already, or is no signal', async () => {
    job.addEventListener('x', () => log.push('heard'));
    const outcomeWith = (options) => failureOf(dispatchAndWait(job, new Event('x'), options));
    expect(await outcomeWith({ signal: AbortSignal.abort('why') })).to.equal('why');
    expect(String(await outcomeWith({ signal: {} }))).to.include('"options.signal"');
    expect(String(await outcomeWith(1000))).to.include('"options"');
    expect(log).to.deep.equal([]);
  });

  it('is left alone once the wait is over, and takes no error that the caller got', async () => {
    job.addEventListener('x', () => Promise.reject('oops'));
    expect(await failureOf(dispatchAndWait(job, new Event('x'), { signal }))).to.equal('oops');
    expect(getEventListeners(signal, 'abort')).to.deep.equal([]);
    controller.abort();
    await settle();
  });
});

describe("a message that has an event's type", () => {
  const [type, shown] = ['a\n\u001b[2J', '"a\\n\\u001b[2J"'];

  it('shows its control characters escaped', async () => {
    const [job] = chain('job');
    const iterator = iterate(job, type, { limit: 1 });
    for (const detail of [1, 2]) emit(job, type, detail);
    await iterator.next();
    expect((await failureOf(iterator.next())).message).to.include(shown);
    for (const error of [1, 2]) job.addEventListener(type, thrower(error));
    expect((await failureOf(dispatchAndWait(job, new Event(type)))).message).to.include(shown);
  });
});
