import { expect } from 'chai';
import sinon from 'sinon';
import { delegate, emit, getEventListeners, observeListeners } from 'event-target-tree/helpers';
import { chain } from '../../support/trees.mjs';

describe('delegate', () => {
  let nodes, list, leaf, heard;
  const record = (_event, match) => heard.push(match.name);
  const named = (prefix) => (target) => target.name.startsWith(prefix);
  beforeEach(() => {
    nodes = chain('page', 'list', 'row outer', 'row inner', 'leaf');
    [, list, , , leaf] = nodes;
    heard = [];
  });

  it('finds the nearest match, up to the root and not beyond', () => {
    const offs = ['row', 'list', 'page'].map((prefix) => delegate(list, 'x', named(prefix), record));
    emit(leaf, 'x', null, { bubbles: true });
    offs.forEach((off) => off());
    emit(leaf, 'x', null, { bubbles: true });
    expect(heard).to.deep.equal(['row inner', 'list']);
  });

  it('calls the listener on the match, and not at all without one', () => {
    const listener = sinon.spy();
    delegate(list, 'x', named('row'), listener);
    emit(list, 'x');
    emit(leaf, 'x', 1, { bubbles: true });
    expect([listener.callCount, listener.thisValues[0].name, listener.args[0][0].detail]).to.deep.equal([
      1,
      'row inner',
      1,
    ]);
  });

  it('passes on passive and signal', () => {
    const controller = new AbortController();
    delegate(list, 'x', named('list'), (event) => heard.push(event.preventDefault()), {
      passive: true,
      signal: controller.signal,
    });
    expect(emit(list, 'x', null, { cancelable: true })).to.equal(true);
    controller.abort();
    emit(list, 'x');
    expect(heard).to.have.length(1);
  });

  it('removes a once listener before it calls it', () => {
    delegate(list, 'x', named('list'), () => heard.push(getEventListeners(list).length), { once: true });
    emit(list, 'x');
    expect(heard).to.deep.equal([0]);
  });

  it('can capture, and uses up once only on a match', () => {
    delegate(list, 'x', named('row'), record, { once: true, capture: true });
    delegate(list, 'x', named('leaf'), record, true);
    [list, nodes[2], leaf].forEach((target) => emit(target, 'x'));
    expect(heard).to.deep.equal(['row outer', 'leaf']);
  });

  it('takes an event that is dispatched the moment it listens, once', () => {
    const log = [];
    observeListeners(list, 'x', { first: () => [emit(list, 'x'), emit(list, 'x')], last: () => log.push('gone') });
    delegate(list, 'x', () => true, record, { once: true });
    expect([heard, log]).to.deep.equal([['list'], ['gone']]);
  });

  it("does not hand its listener's promise to the host's target, which would make a rejection uncaught", () => {
    const then = sinon.spy();
    const target = new EventTarget();
    const listener = sinon.spy(() => ({ then }));
    delegate(target, 'x', () => true, listener);
    emit(target, 'x');
    expect([listener.callCount, then.callCount]).to.deep.equal([1, 0]);
  });

  it("works on the host's targets, as any of their listeners", () => {
    const target = Object.assign(new EventTarget(), { name: 'host' });
    delegate(target, 'x', named('host'), record);
    delegate(target, 'x', named('host'), record);
    emit(target, 'x');
    expect(heard).to.deep.equal(['host', 'host']);
    expect(() => delegate(target, 'x', '.row', record)).to.throw(TypeError, '"matches"');
    expect(() => delegate(target, 'x', record)).to.throw(TypeError, '"listener"');
    expect(() => delegate({}, 'x', record, record)).to.throw(TypeError, '"root"');
  });
});
