import { expect } from 'chai';
import sinon from 'sinon';
import { Event, EventTarget, setErrorHandler } from 'event-target-tree';
import { takeErrors } from '../support/hooks.mjs';
import { runScript, scriptOutput } from '../support/process.mjs';
import { thrower } from '../support/trees.mjs';

describe("a listener's error", () => {
  const error = new Error('from a listener');
  let target, log;
  beforeEach(() => {
    log = [];
    target = new EventTarget();
    target.addEventListener('x', thrower(error));
    target.addEventListener('x', () => log.push('next'));
    globalThis.reportError = (reported) => log.push(`host: ${reported.message}`);
  });
  afterEach(() => delete globalThis.reportError);

  it('goes to the handler with its event, before the next listener runs', () => {
    const event = new Event('x');
    setErrorHandler((...args) => log.push(...args, event.currentTarget));
    target.dispatchEvent(event);
    expect(log).to.have.ordered.members([error, event, target, 'next']);
  });

  it('goes to reportError by default', () => {
    setErrorHandler(undefined);
    target.dispatchEvent(new Event('x'));
    expect(log).to.deep.equal(['host: from a listener', 'next']);
  });

  it("is not lost when the handler throws, nor is the handler's", () => {
    for (const thrown of [new Error('from the handler'), error]) {
      setErrorHandler(thrower(thrown));
      target.dispatchEvent(new Event('x'));
    }
    expect(log).to.deep.equal([
      'host: from a listener',
      'host: from the handler',
      'next',
      'host: from a listener',
      'next',
    ]);
  });

  it('cannot loop through a handler that dispatches', () => {
    const handler = sinon.spy(() => target.dispatchEvent(new Event('x')));
    setErrorHandler(handler);
    target.dispatchEvent(new Event('x'));
    expect([handler.callCount, log]).to.deep.equal([1, ['host: from a listener', 'next', 'next']]);
  });

  /** Dispatches while every way of showing an error throws. */
  function dispatchUnreported(event) {
    const broken = thrower(new Error('broken'));
    globalThis.reportError = broken;
    sinon.stub(process, 'nextTick').callsFake(broken);
    sinon.stub(globalThis, 'setTimeout').callsFake(broken);
    for (const method of ['error', 'log']) sinon.stub(console, method).callsFake(broken);
    try {
      target.dispatchEvent(event);
    } finally {
      sinon.restore();
    }
  }

  it('is thrown by the finished dispatch if reporting itself fails', () => {
    setErrorHandler(undefined);
    const event = new Event('x');
    expect(() => dispatchUnreported(event)).to.throw(error);
    expect([log, event.eventPhase, new EventTarget().dispatchEvent(event)]).to.deep.equal([['next'], 0, true]);
  });

  it('is thrown with the others, as an array, if several could not be reported', () => {
    setErrorHandler(undefined);
    target.addEventListener('x', thrower('second'));
    expect(() => dispatchUnreported(new Event('x')))
      .to.throw()
      .that.has.ordered.members([error, 'second']);
  });

  it('keeps its handler when a bad one is refused', () => {
    expect(() => setErrorHandler(null)).to.throw(TypeError, '"handler" must be a function (got null)');
    target.dispatchEvent(new Event('x'));
    expect(takeErrors()).to.deep.equal([error]);
  });

  it('leaves no event half dispatched when the stack runs out', () => {
    const events = [];
    const recurse = () => target.dispatchEvent(events[events.push(new Event('deep')) - 1]);
    target.addEventListener('deep', recurse);
    recurse();
    expect([...takeErrors(), ...log].join()).to.match(/call stack/);
    const other = new EventTarget();
    expect(events.filter((event) => event.eventPhase !== 0 || !other.dispatchEvent(event))).to.deep.equal([]);
  });

  it('goes to the console if it comes while reportError is running', () => {
    setErrorHandler(undefined);
    sinon.stub(console, 'error').callsFake((logged) => log.push(`console: ${logged.message}`));
    globalThis.reportError = () => {
      log.push('reportError');
      target.dispatchEvent(new Event('x'));
    };
    const once = ['reportError', 'console: from a listener', 'next', 'next'];
    target.dispatchEvent(new Event('x'));
    target.dispatchEvent(new Event('x'));
    expect(log).to.deep.equal([...once, ...once]);
  });

  const program = `
    const { Event, EventTarget } = require('event-target-tree');
    const target = new EventTarget();
    target.addEventListener('x', () => { throw new Error('boom'); });
    target.addEventListener('x', () => console.log('next'));
    target.dispatchEvent(new Event('x'));
    console.log('returned');
  `;

  it('ends a Node process that does not handle it', () => {
    const { status, stdout, stderr } = runScript(program);
    expect([status, stdout]).to.deep.equal([1, 'next\nreturned']);
    expect(stderr).to.include('Error: boom');
  });

  it('is not swallowed by fake timers', () => {
    const { status, stderr } = runScript(
      `require('sinon').useFakeTimers({ toFake: ['nextTick', 'setTimeout', 'queueMicrotask'] }); ${program}`,
    );
    expect(status).to.equal(1);
    expect(stderr).to.include('Error: boom');
  });

  it("reaches Node's uncaughtException", () => {
    expect(scriptOutput(`process.on('uncaughtException', (error) => console.log(error.message)); ${program}`)).to.equal(
      'next\nreturned\nboom',
    );
  });
});

describe('a reportError that dispatches to an async listener, under a boundary that rethrows,', () => {
  it('is called once, and the later error is logged', () => {
    const printed = scriptOutput(`
      const { Event, EventTarget, onListenerError } = require('event-target-tree');
      const target = new EventTarget();
      let reports = 0;
      target[onListenerError] = (error) => { throw error; };
      target.addEventListener('error', () => Promise.reject('again'));
      target.addEventListener('x', () => { throw 'first'; });
      globalThis.reportError = () => ++reports < 10 && target.dispatchEvent(new Event('error'));
      console.error = console.log;
      target.dispatchEvent(new Event('x'));
      setTimeout(() => console.log(reports));
    `);
    expect(printed).to.equal('again\n1');
  });
});
