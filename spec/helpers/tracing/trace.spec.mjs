import { expect } from 'chai';
import {
  CustomEvent,
  Event,
  EventTarget,
  attachShadow,
  defaultAction,
  onListenerError,
  setEventAttributeValue,
  setRelatedTarget,
} from 'event-target-tree';
import { delegate, on, trace } from 'event-target-tree/helpers';
import { takeErrors } from '../../support/hooks.mjs';
import { survivors } from '../../support/memory.mjs';
import { Node, chain, names, thrower } from '../../support/trees.mjs';

describe('trace', () => {
  let top, middle, leaf;
  const idle = () => {};
  const reasons = ({ skipped }) => skipped.map(({ currentTarget, reason }) => `${currentTarget.name}: ${reason}`);
  beforeEach(() => {
    [top, middle, leaf] = chain('top', 'middle', 'leaf');
  });

  for (const Class of [Event, globalThis.Event]) {
    it(`records who ran, stopped and canceled ${Class === Event ? 'our' : "the host's"} event, and prints it`, () => {
      on(top, 'x', idle, { capture: true, passive: true });
      on(top, 'x', idle);
      on(leaf, 'x', { handleEvent: thrower(new Error('oops')) }, { once: true });
      setEventAttributeValue(leaf, 'x', () => false);
      on(middle, 'x', (event) => event.stopPropagation());
      middle[defaultAction] = () => idle;
      const result = trace(leaf, new Class('x', { bubbles: true, cancelable: true }));
      expect(takeErrors()).to.deep.equal([result.calls[1].error]);
      expect([names(result.path), result.stoppedBy, result.canceledBy, result.result]).to.have.ordered.members([
        'leaf middle top',
        result.calls[3],
        result.calls[2],
        false,
      ]);
      expect(String(result).split('\n')).to.deep.equal([
        '"x" (bubbles, cancelable) was canceled',
        'top',
        '│  1. capture idle (passive)',
        '│  -  bubble  idle: not run, stopped',
        '└─ middle',
        '   │  4. bubble  (anonymous): stopped it',
        '   │  default action: not run, canceled',
        '   └─ leaf',
        '         2. target  handleEvent (once): threw Error: oops',
        '         3. target  onx: canceled it',
      ]);
    });
  }

  it('gives the reason why each listener did not run', () => {
    on(top, 'x', idle);
    on(leaf, 'x', () => {
      off();
      on(middle, 'x', idle, true);
    });
    const off = on(leaf, 'x', idle);
    expect(reasons(trace(leaf, new Event('x')))).to.deep.equal([
      'leaf: removed',
      'top: does not bubble',
      'middle: added too late',
    ]);
  });

  it('tells a stop at once, and one from before the dispatch', () => {
    on(top, 'x', (event) => event.stopImmediatePropagation());
    on(top, 'x', idle);
    const event = new Event('x');
    const result = trace(top, event);
    expect([result.stoppedBy.stopped, reasons(result)]).to.deep.equal(['immediate', ['top: stopped']]);
    expect(String(result)).to.include('stopped it at once');
    event.stopPropagation();
    expect(reasons(trace(top, event))).to.deep.equal(['top: stopped', 'top: stopped']);
  });

  it('says that a listener was stopped if a boundary did that', () => {
    on(leaf, 'x', thrower('oops'));
    on(leaf, 'x', idle);
    on(top, 'x', idle);
    for (const Class of [Event, globalThis.Event]) {
      const reasonsAfter = (method) => {
        middle[onListenerError] = (_error, event) => event[method]();
        return reasons(trace(leaf, new Class('x', { bubbles: true })));
      };
      expect(reasonsAfter('stopPropagation')).to.deep.equal(['top: stopped']);
      expect(reasonsAfter('stopImmediatePropagation')).to.deep.equal(['leaf: stopped', 'top: stopped']);
    }
  });

  it("says that a capturing listener's stop cuts off the target's other listeners", () => {
    on(leaf, 'x', (event) => event.stopPropagation(), true);
    on(leaf, 'x', idle);
    expect(reasons(trace(leaf, new Event('x')))).to.deep.equal(['leaf: stopped']);
  });

  it('calls a listener removed, not stopped, if it was both', () => {
    on(leaf, 'x', (event) => [off(), event.stopImmediatePropagation()]);
    const off = on(leaf, 'x', idle);
    on(top, 'x', idle);
    expect(reasons(trace(leaf, new Event('x', { bubbles: true })))).to.deep.equal(['leaf: removed', 'top: stopped']);
  });

  it('goes through an overridden dispatchEvent', () => {
    class Muted extends Node {
      dispatchEvent(event) {
        return event.type === 'x' && super.dispatchEvent(event);
      }
    }
    const muted = new Muted('muted', top);
    const event = new Event('y');
    on(muted, 'x', idle);
    on(top, 'y', idle);
    expect(trace(muted, new Event('x')).calls).to.have.length(1);
    const refused = trace(muted, event);
    top.dispatchEvent(event);
    expect(refused).to.deep.include({ result: false, calls: [], path: [] });
    expect(String(refused)).to.include('did not pass this event on');
  });

  it('refuses an event in flight, and goes on recording that flight', () => {
    on(leaf, 'x', (event) => trace(top, event));
    on(leaf, 'x', idle);
    expect(trace(leaf, new Event('x')).calls).to.have.length(2);
    expect(takeErrors().map(({ name }) => name)).to.deep.equal(['InvalidStateError']);
  });

  it('records its own dispatch only', () => {
    const event = new Event('x');
    on(leaf, 'x', () => top.dispatchEvent(new Event('x')));
    on(top, 'x', idle);
    leaf[defaultAction] = () => () => top.dispatchEvent(event);
    const result = trace(leaf, event);
    leaf.dispatchEvent(event);
    expect(result.calls).to.have.length(1);
    expect(result.defaultAction).to.include({ target: leaf, ran: true });
  });

  it('prints a plain dispatch, a default action that ran, and a thrown value that is no Error', () => {
    on(top, 'x', thrower('text'), { once: true, passive: true });
    top[defaultAction] = () => idle;
    const result = trace(top, new Event('x'));
    expect(takeErrors()).to.deep.equal(['text']);
    expect(result).to.include({ type: 'x', bubbles: false, cancelable: false, stoppedBy: null, canceledBy: null });
    expect(Object.keys(result)).to.not.include('toString');
    expect(String(result).split('\n')).to.deep.equal([
      '"x" (does not bubble, not cancelable)',
      'top',
      '   1. target  (anonymous) (once, passive): threw string',
      '   default action: ran',
    ]);
  });

  it('stops indenting a long path', () => {
    const nodes = chain(...Array(30).fill('n'));
    const lines = String(trace(nodes.at(-1), new Event('x'))).split('\n');
    expect([lines.length, lines[20].length, lines[21].length, lines[30].length]).to.deep.equal([31, 58, 61, 61]);
  });

  it('credits a stop or a cancellation only to the first listener that makes it', () => {
    const both = (event) => [event.stopPropagation(), event.preventDefault()];
    on(leaf, 'x', idle);
    on(leaf, 'x', both);
    on(leaf, 'x', (event) => both(event));
    const { calls } = trace(leaf, new Event('x', { cancelable: true }));
    expect(calls.map(({ stopped, canceled, threw }) => [stopped, canceled, threw])).to.deep.equal([
      [null, false, false],
      ['propagation', true, false],
      [null, false, false],
    ]);
  });

  it('tells a listener that a stop cut off from one that was added after its turn', () => {
    on(middle, 'x', (event) => [on(top, 'x', idle, true), on(middle, 'x', idle, true), event.stopPropagation()], true);
    on(leaf, 'x', idle, true);
    on(top, 'x', idle);
    expect(reasons(trace(leaf, new Event('x', { bubbles: true })))).to.have.members([
      'leaf: stopped',
      'top: stopped',
      'middle: added too late',
      'top: added too late',
    ]);
  });

  it('says when there is no path', () => {
    const event = new Event('x');
    setRelatedTarget(event, attachShadow(leaf, new Node('root'), { mode: 'open' }));
    expect(String(trace(leaf, event))).to.include('no path');
  });

  it('labels targets by name, id, class or a given function', () => {
    const labelOf = (target, options) => String(trace(target, new Event('x'), options)).split('\n')[1];
    expect([
      labelOf(new EventTarget()),
      labelOf(Object.assign(new EventTarget(), { name: '', id: 0 })),
      labelOf(top, { label: () => 'mine' }),
    ]).to.deep.equal(['EventTarget', '0', 'mine']);
    expect(() => labelOf(top, { label: 'name' })).to.throw(TypeError, '"options.label"');
  });
});

describe('a trace that is kept', () => {
  it("does not keep its event's payload alive", async () => {
    const target = new Node('target');
    target.addEventListener('x', () => {});
    let kept;
    const traceOnce = () => {
      const detail = {};
      kept = trace(target, new CustomEvent('x', { detail }));
      return [detail];
    };
    expect(await survivors(traceOnce)).to.deep.equal([]);
    expect(String(kept)).to.include('1. target');
  });

  it('does not do so through the stack of an error either', async () => {
    const target = new Node('target');
    target.addEventListener('x', () => {
      throw new Error('oops');
    });
    let kept;
    const traceOnce = () => {
      const detail = {};
      kept = trace(target, new CustomEvent('x', { detail }));
      return [detail];
    };
    expect(await survivors(traceOnce)).to.deep.equal([]);
    expect(takeErrors()).to.deep.equal([kept.calls[0].error]);
  });
});

describe('the text of a trace', () => {
  it('names the listener that was given to delegate', () => {
    const target = new Node('target');
    delegate(target, 'x', Boolean, function selectRow() {});
    delegate(target, 'x', Boolean, () => {});
    expect(String(trace(target, new Event('x')))).to.match(/1\. target +selectRow\n.*2\. target +\(anonymous\)/);
  });

  it('shows the control characters of a name, a type and a message escaped', () => {
    const [text, shown] = ['a\n\r\u001b[2J\u009b\u2028é', 'a\\n\\u000d\\u001b[2J\\u009b\\u2028é'];
    const target = new Node(text);
    target.addEventListener(text, Object.defineProperty(thrower(new Error(text)), 'name', { value: text }));
    expect(String(trace(target, new Event(text))).split('\n')).to.deep.equal([
      `"${shown}" (does not bubble, not cancelable)`,
      shown,
      `   1. target  ${shown}: threw Error: ${shown}`,
    ]);
    expect(takeErrors()).to.have.length(1);
  });
});
