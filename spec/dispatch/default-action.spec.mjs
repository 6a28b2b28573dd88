import { expect } from 'chai';
import { Event, attachShadow, defaultAction, getTheParent } from 'event-target-tree';
import { trace } from 'event-target-tree/helpers';
import { takeErrors } from '../support/hooks.mjs';
import { Node, chain, names, thrower } from '../support/trees.mjs';

describe('[defaultAction]', () => {
  let log, top, middle, leaf;
  function offer(node) {
    node[defaultAction] = (event) =>
      event.type === 'x' &&
      function (same) {
        log.push(`${this.name} acts in phase ${same.eventPhase}`);
      };
  }
  beforeEach(() => {
    log = [];
    [top, middle, leaf] = chain('top', 'middle', 'leaf');
    offer(top);
    offer(middle);
  });

  it('is not even read on the ancestors of an event that does not bubble', () => {
    Object.defineProperty(middle, defaultAction, { get: () => void log.push('read') });
    leaf.dispatchEvent(new Event('x'));
    expect(log).to.deep.equal([]);
  });

  it('of the nearest target runs after the listeners, even if they stop the event', () => {
    leaf[defaultAction] = () => void log.push('leaf declines');
    leaf.addEventListener('x', (event) => log.push('listener') && event.stopPropagation());
    leaf.dispatchEvent(new Event('x', { bubbles: true }));
    expect(log).to.deep.equal(['leaf declines', 'listener', 'middle acts in phase 0']);
  });

  it('of an ancestor needs an event that bubbles, but that of a target or a host does not', () => {
    leaf.dispatchEvent(new Event('x'));
    top.dispatchEvent(new Event('x'));
    attachShadow(middle, new Node('root'), { mode: 'closed' }).dispatchEvent(new Event('x', { composed: true }));
    expect(log).to.deep.equal(['top acts in phase 0', 'middle acts in phase 0']);
  });

  it("may still cancel the event, the host's included", () => {
    leaf[defaultAction] = () => (event) => event.preventDefault();
    const results = [Event, globalThis.Event].map((Class) => leaf.dispatchEvent(new Class('x', { cancelable: true })));
    expect(results).to.deep.equal([false, false]);
  });

  for (const Class of [Event, globalThis.Event]) {
    it(`is asked with ${Class === Event ? 'our' : "the host's"} event as a listener on its target would see it`, () => {
      // top > middle > leaf, and inside leaf a closed root > button
      const button = new Node('button', attachShadow(leaf, new Node('root'), { mode: 'closed' }));
      const see = (event) =>
        `${event.target.name} ${event.currentTarget.name} ${event.eventPhase} (${names(event.composedPath())})`;
      const [asked, heard] = [[], []];
      for (const node of [button, leaf, middle, top]) {
        node[defaultAction] = (event) => void asked.push(see(event));
        node.addEventListener('x', (event) => heard.push(see(event)));
      }
      const event = new Class('x', { bubbles: true, composed: true });
      for (const node of [button, middle]) node.dispatchEvent(event);
      expect(asked).to.deep.equal(heard).and.include('leaf middle 3 (leaf middle top)').and.have.length(6);
    });
  }

  it('is not the only hook to see the target of this dispatch', () => {
    const root = attachShadow(leaf, new Node('root'), { mode: 'closed' });
    const button = new Node('button');
    button[getTheParent] = (event) => (log.push(event.target.name), root);
    middle[getTheParent] = (event) => void log.push(event.target.name);
    const event = new Event('y', { composed: true });
    for (const node of [button, middle]) node.dispatchEvent(event);
    expect(log).to.deep.equal(['button', 'leaf', 'middle']);
  });

  it('does not run for a canceled event', () => {
    top.addEventListener('x', (event) => event.preventDefault());
    expect(leaf.dispatchEvent(new Event('x', { bubbles: true, cancelable: true }))).to.equal(false);
    expect(log).to.deep.equal([]);
  });

  it("has its error reported like a listener's", () => {
    const error = new Error('action');
    leaf[defaultAction] = () => thrower(error);
    expect(leaf.dispatchEvent(new Event('x'))).to.equal(true);
    expect(takeErrors()).to.deep.equal([error]);
  });

  it('is refused before any listener runs if it is not a method that returns a function', () => {
    const event = new Event('x');
    leaf.addEventListener('x', expect.fail);
    leaf[defaultAction] = 1;
    expect(() => leaf.dispatchEvent(event)).to.throw(TypeError, '"[defaultAction]" must be a function');
    leaf[defaultAction] = () => 'act';
    expect(() => leaf.dispatchEvent(event)).to.throw(TypeError, '"the result of [defaultAction]" must be a function');
    expect(top.dispatchEvent(event)).to.equal(true);
  });
});

describe('{ run, undo } from [defaultAction]', () => {
  let log, form, box;
  beforeEach(() => {
    log = [];
    [form, box] = chain('form', 'box');
    box.checked = false;
    box[defaultAction] = function () {
      this.checked = !this.checked;
      return {
        run(event) {
          log.push(`${this.name} runs in phase ${event.eventPhase}`);
        },
        undo(event) {
          this.checked = !this.checked;
          log.push(`${this.name} undoes in phase ${event.eventPhase}`);
        },
      };
    };
    form.addEventListener('x', () => log.push(box.checked), true);
  });

  for (const Class of [Event, globalThis.Event]) {
    it(`runs one of the two after the listeners have seen the change, for ${Class === Event ? 'our' : "the host's"} event`, () => {
      const click = () => log.push(box.dispatchEvent(new Class('x', { cancelable: true })), box.checked);
      click();
      form.addEventListener('x', (event) => event.preventDefault(), true);
      click();
      expect(log.join()).to.equal('true,box runs in phase 0,true,true,false,box undoes in phase 0,false,true');
    });
  }

  it('does not undo an action that cancels the event itself', () => {
    box[defaultAction] = () => ({ run: (event) => event.preventDefault(), undo: () => log.push('undone') });
    expect([box.dispatchEvent(new Event('x', { cancelable: true })), log]).to.deep.equal([false, [false]]);
  });

  it('needs no undo, and reports what one throws', () => {
    const error = new Error('undo');
    box.addEventListener('x', (event) => event.preventDefault());
    for (const undo of [undefined, thrower(error)]) {
      box[defaultAction] = () => ({ run: expect.fail, undo });
      expect(box.dispatchEvent(new Event('x', { cancelable: true }))).to.equal(false);
    }
    expect(takeErrors()).to.deep.equal([error]);
  });

  it('is traced as an action that did not run', () => {
    box.addEventListener('x', (event) => event.preventDefault());
    expect(trace(box, new Event('x', { cancelable: true })).defaultAction).to.deep.equal({ target: box, ran: false });
    expect(box.checked).to.equal(false);
  });

  it('is refused before any listener runs if one of them is no function', () => {
    for (const [offered, message] of [
      [{ undo() {} }, '{ run, undo } with a function in "run" (got object)'],
      [{ run() {}, undo: 1 }, '"undo, in the result of [defaultAction]" must be a function (got number)'],
    ]) {
      box[defaultAction] = () => offered;
      expect(() => box.dispatchEvent(new Event('x'))).to.throw(TypeError, message);
    }
    expect(log).to.deep.equal([]);
  });
});
