import { expect } from 'chai';
import sinon from 'sinon';
import { Event, EventTarget, defaultAction, onListenerError, setErrorHandler } from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { takeErrors } from '../support/hooks.mjs';
import { scriptOutput } from '../support/process.mjs';
import { Node, thrower } from '../support/trees.mjs';

const descend = (depth) => (depth === 0 ? 0 : descend(depth - 1) + 1);
const fire = (target, type = 'x') => target.dispatchEvent(new Event(type));

const distinct = (values) => [...new Set(values.map(String))];

/** Each makes a dispatch on `from` lead to one on `to`. */
const links = {
  listeners: (from, to) => from.addEventListener('x', () => fire(to)),
  'default actions': (from, to) => (from[defaultAction] = () => () => fire(to)),
};

/** Each has the errors of the children of `root` go to `receive`. */
const receivers = {
  'a boundary': (root, receive) => (root[onListenerError] = receive),
  'an async boundary': (root, receive) => (root[onListenerError] = async (error) => receive(error)),
  'a boundary that dispatches': (root, receive) => {
    const logger = new EventTarget();
    logger.addEventListener('log', ({ error }) => receive(error));
    root[onListenerError] = (error) => logger.dispatchEvent(Object.assign(new Event('log'), { error }));
  },
  'the error handler': (_root, receive) => setErrorHandler(receive),
};

describe('when the stack runs out', () => {
  let root, a, b, received;
  /** Needs a good part of the stack. */
  const receive = (error) => void received.push([descend(3000), error.name]);
  beforeEach(() => {
    // Mocha lifts Node's limit, and a trace of the whole stack for each overflow would take seconds.
    sinon.stub(Error, 'stackTraceLimit').value(10);
    received = [];
    root = new Node('root');
    [a, b] = [new Node('a', root), new Node('b', root)];
  });

  for (const [linkName, link] of Object.entries(links)) {
    for (const [receiverName, install] of Object.entries(receivers)) {
      it(`in ${linkName} that trigger each other, ${receiverName} gets the error with room to run`, () => {
        install(root, receive);
        link(a, b);
        link(b, a);
        fire(a);
        expect(received).to.deep.equal([[3000, 'RangeError']]);
      });
    }
  }

  it("in compat's listeners, compat's handler gets the error", () => {
    const target = new compat.EventTarget();
    compat.setErrorHandler(receive);
    target.addEventListener('x', () => target.dispatchEvent({ type: 'x' }));
    target.dispatchEvent({ type: 'x' });
    expect(distinct(received)).to.deep.equal(['3000,RangeError']);
  });

  it('in a listener that recurses by itself, the error is reported before the next listener runs', () => {
    root[onListenerError] = receive;
    a.addEventListener('x', () => descend(Infinity));
    a.addEventListener('x', () => received.push('next'));
    links.listeners(b, a);
    fire(b);
    expect(received).to.deep.equal([[3000, 'RangeError'], 'next']);
  });

  for (const [depth, rest] of [
    [5, ['next']],
    [6, []],
    [50, []],
  ]) {
    it(`in one that is ${depth} dispatches deep, the error is reported by a dispatch that is at most five deep`, () => {
      let reached = 1;
      root[onListenerError] = receive;
      a.addEventListener('x', () => fire(a, ++reached < depth ? 'x' : 'last'));
      a.addEventListener('last', () => descend(Infinity));
      a.addEventListener('last', () => received.push('next'));
      fire(a);
      expect(received).to.deep.equal([[3000, 'RangeError'], ...rest]);
    });
  }

  for (const branches of [1, 2, 3]) {
    it(`in a loop of ${branches} listeners, each one of the fifth dispatches gives an error, and none comes later`, () => {
      root[onListenerError] = receive;
      for (let count = 0; count < branches; count++) links.listeners(a, a);
      fire(a);
      expect([received.length, distinct(received)]).to.deep.equal([branches ** 5, ['3000,RangeError']]);
      fire(b);
      expect(received).to.have.length(branches ** 5);
    });
  }

  it("the caller gets the error, if a sandbox's time limit has ended more than five dispatches midway", () => {
    const printed = scriptOutput(`
      const { Event, EventTarget } = require('event-target-tree');
      const target = new EventTarget();
      let spins = 0;
      target.addEventListener('spin', () => { for (spins++; ; ); });
      target.addEventListener('loop', () => target.dispatchEvent(new Event('loop')));
      globalThis.spin = () => target.dispatchEvent(new Event('spin'));
      while (spins < 10) {
        try { require('vm').runInThisContext('spin()', { timeout: 10 }); } catch {}
      }
      try { target.dispatchEvent(new Event('loop')); } catch (error) { console.log(error.name); }
    `);
    expect(printed).to.equal('RangeError');
  });

  it('in a loop that the boundary itself has started, the error skips that boundary', () => {
    root[onListenerError] = (error) => (received.push(error), fire(a));
    a.addEventListener('fail', thrower('first'));
    links.listeners(a, b);
    links.listeners(b, a);
    fire(a, 'fail');
    expect([received, distinct(takeErrors().map(({ name }) => name))]).to.deep.equal([['first'], ['RangeError']]);
  });

  it('in the middle of a removal or an addition, the listener is either in the list or not', () => {
    const printed = scriptOutput(
      `const { Event, EventTarget } = require('event-target-tree');
      let [checked, broken] = [0, 0];
      for (const [others, method] of [[0, 'remove'], [20, 'remove'], [20, 'add']]) {
        let calls = 0;
        const listener = () => void calls++;
        const targets = Array.from({ length: 400 }, () => new EventTarget());
        for (const target of targets) {
          for (let count = 0; count < others; count++) target.addEventListener('x', () => {});
          if (method === 'remove') target.addEventListener('x', listener);
        }
        // Each target gets its call with a little more room on the stack than the one before.
        let next = 0;
        (function descend() {
          try { descend(); } catch {}
          for (let padding = 0; padding < 8 && next < targets.length; padding++) {
            try { targets[next++][method + 'EventListener']('x', listener, ...Array(8 - padding)); } catch { checked++; }
          }
        })();
        for (const target of targets) {
          calls = 0;
          target.addEventListener('x', listener);
          target.dispatchEvent(new Event('x'));
          target.removeEventListener('x', listener);
          target.dispatchEvent(new Event('x'));
          if (calls !== 1) broken++;
        }
      }
      console.log(checked > 0, broken);`,
      ['--no-opt', '--no-sparkplug'],
    );
    expect(printed).to.equal('true 0');
  });

  it('the process lives, although no code on the way of an error has run before', () => {
    const printed = scriptOutput(`
      const { Event, EventTarget, onListenerError } = require('event-target-tree');
      const [a, b] = [new EventTarget(), new EventTarget()];
      a[onListenerError] = b[onListenerError] = (error) => console.log(error.name);
      a.addEventListener('x', () => b.dispatchEvent(new Event('x')));
      b.addEventListener('x', () => a.dispatchEvent(new Event('x')));
      a.dispatchEvent(new Event('x'));
      setTimeout(() => console.log('alive'));
    `);
    expect(distinct(printed.split('\n'))).to.deep.equal(['RangeError', 'alive']);
  });
});

describe('any other error of a deeply nested dispatch', () => {
  const errors = {
    'a RangeError': new RangeError('The stack of plates is empty'),
    'one that mentions an overflow': new Error('The script had a stack overflow: see its call stack'),
    'a value that has no text': Object.create(null),
  };
  for (const [name, error] of Object.entries(errors)) {
    it(`is reported before the next listener runs, for ${name}`, () => {
      const [target, log] = [new EventTarget(), []];
      let depth = 0;
      setErrorHandler((reported) => log.push(reported));
      target.addEventListener('x', () => fire(target, ++depth < 50 ? 'x' : 'last'));
      target.addEventListener('last', thrower(error));
      target.addEventListener('last', () => log.push('next'));
      fire(target);
      expect(log).to.have.ordered.members([error, 'next']);
    });
  }
});
