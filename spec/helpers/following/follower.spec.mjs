// Which dispatches dispatchAndWait and trace follow, when the target's dispatchEvent is overridden.
import { expect } from 'chai';
import * as main from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { dispatchAndWait, trace } from 'event-target-tree/helpers';
import { scriptUnderTest } from '../../support/builds.mjs';
import { takeErrors } from '../../support/hooks.mjs';
import { realm } from '../../support/realms.mjs';
import { names, thrower } from '../../support/trees.mjs';

const messagesOf = (errors) => errors.map(({ message }) => message).join(' ');

const kinds = [
  ['our event', main, (type) => new main.Event(type)],
  ["the host's event on compat", compat, (type) => new Event(type)],
  ['a plain object', compat, (type) => ({ type })],
];

for (const [kind, api, create] of kinds) {
  describe(`with ${kind}, an override that`, () => {
    let own, other, pass;
    beforeEach(() => {
      [own, other] = ['own', 'other'].map((name) => Object.assign(new api.EventTarget(), { name }));
      for (const target of [own, other]) {
        for (const type of ['x', 'y']) target.addEventListener(type, thrower(new Error(`${target.name}-${type}`)));
      }
      pass = own.dispatchEvent.bind(own);
    });

    /** Each has its steps, the errors that the caller gets, those that it does not, and the path and type that are traced. */
    const overrides = {
      'dispatches the event elsewhere first': [(e) => other.dispatchEvent(e) && pass(e), 'other-x own-x', '', 'own'],
      'dispatches it elsewhere afterwards': [(e) => pass(e) && other.dispatchEvent(e), 'own-x other-x', '', 'own'],
      'only forwards it': [(e) => other.dispatchEvent(e), 'other-x', '', 'other'],
      'dispatches it twice': [(e) => pass(e) && pass(e), 'own-x own-x', '', 'own'],
      'dispatches a copy': [({ type }) => pass(create(type)), 'own-x', '', 'own'],
      'dispatches another type first': [(e) => pass(create('y')) && pass(e), 'own-y own-x', '', 'own'],
      'changes its type': [() => pass(create('y')), 'own-y', '', 'own', 'y'],
      'changes its type, and dispatches elsewhere first': [
        (e) => other.dispatchEvent(e) && pass(create('y')),
        'other-x own-y',
        '',
        'own',
        'y',
      ],
      'traces a dispatch elsewhere': [(e) => trace(other, e).calls[0].threw, 'other-x', '', 'other'],
      'forwards it to a target whose action dispatches it again': [
        (e) => {
          other[main.defaultAction] = () => () => delete other[main.defaultAction] && other.dispatchEvent(e);
          return other.dispatchEvent(e);
        },
        'other-x',
        'other-x',
        'other',
      ],
    };
    for (const [name, [steps, awaited, reported, path, type = 'x']] of Object.entries(overrides)) {
      it(`${name} is given the very argument, and followed`, async () => {
        const given = [];
        own.dispatchEvent = (event) => steps(event, given.push(event));
        const events = [create('x'), create('x')];

        const outcome = await dispatchAndWait(own, events[0]).catch((error) => error.errors ?? [error]);
        expect([outcome === true ? '' : messagesOf(outcome), messagesOf(takeErrors())]).to.deep.equal([
          awaited,
          reported,
        ]);

        const traced = trace(own, events[1]);
        expect(traced).to.include({ type, bubbles: false, cancelable: false, result: true });
        expect([names(traced.path), traced.calls.length]).to.deep.equal([path, 1]);
        expect(messagesOf(takeErrors()).split(' ')).to.have.members(`${awaited} ${reported}`.trim().split(' '));
        expect(given).to.have.ordered.members(events);
      });
    }

    it('throws leaves later dispatches alone', async () => {
      const event = create('x');
      own.dispatchEvent = thrower('early');
      expect(() => trace(own, event)).to.throw('early');
      expect(await dispatchAndWait(own, event).catch((error) => error)).to.equal('early');
      pass(event);
      expect(messagesOf(takeErrors())).to.equal('own-x');
    });
  });
}

describe('dispatchAndWait and trace', () => {
  it('take what an override converts to an event', async () => {
    const target = new main.EventTarget();
    const pass = target.dispatchEvent.bind(target);
    target.dispatchEvent = (value) => pass(new main.Event(value.name ?? value, { bubbles: true }));
    target.addEventListener('x', thrower('oops'));
    for (const value of ['x', { name: 'x' }]) {
      expect(await dispatchAndWait(target, value).catch((error) => error)).to.equal('oops');
    }
    expect([trace(target, { name: 'x' }).bubbles, takeErrors()]).to.deep.equal([true, ['oops']]);
  });

  it('describe an argument that an override has dropped', () => {
    const target = Object.assign(new main.EventTarget(), { dispatchEvent: () => false });
    expect(trace(target, { type: 'x', bubbles: 1, cancelable: 1 })).to.include({ bubbles: true, cancelable: true });
    expect(trace(target, {})).to.deep.include({ type: '', skipped: [], defaultAction: null });
  });

  it("follow another copy's dispatch, but not one that its listener starts", async () => {
    const copy = realm(scriptUnderTest(''))('EventTargetTree');
    const [theirs, ours] = [new copy.EventTarget(), new main.EventTarget()];
    theirs.addEventListener('x', () => thrower('theirs')(ours.dispatchEvent(new main.Event('x'))));
    ours.addEventListener('x', thrower('ours'));
    const forwarder = Object.assign(new main.EventTarget(), { dispatchEvent: (event) => theirs.dispatchEvent(event) });
    for (const target of [theirs, forwarder]) {
      for (const Class of [main.Event, Event]) {
        const failure = await dispatchAndWait(target, new Class('x')).catch((error) => error);
        expect([failure, takeErrors()]).to.deep.equal(['theirs', ['ours']]);
      }
    }
  });

  it("follow a copy of the event that an override makes on another copy's target", async () => {
    const copy = realm(scriptUnderTest(''))('EventTargetTree');
    class Copying extends copy.EventTarget {
      dispatchEvent = ({ type }) => super.dispatchEvent(new copy.Event(type));
    }
    const target = new Copying();
    target.addEventListener('x', () => Promise.reject('late'));
    expect(await dispatchAndWait(target, new main.Event('x')).catch((error) => error)).to.equal('late');
  });

  it("leave compat its choice of which of the host's events to wrap", () => {
    const target = new compat.EventTarget();
    const got = [];
    target.addEventListener('x', (event) => got.push(event));
    const [fresh, used, frozen] = [new Event('x'), new Event('x'), Object.freeze(new Event('x'))];
    new EventTarget().dispatchEvent(used);
    const events = [fresh, used, frozen];
    expect(events.map((event) => trace(target, event).calls.length)).to.deep.equal([1, 1, 1]);
    expect(got.map((event, index) => event === events[index])).to.deep.equal([true, false, false]);
  });
});
