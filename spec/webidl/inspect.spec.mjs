import { inspect } from 'node:util';
import { config, expect, util } from 'chai';
import * as main from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { defineEvent } from 'event-target-tree/helpers';
import * as input from 'event-target-tree/input';
import * as web from 'event-target-tree/web';

const printed = (value) => inspect(value, { breakLength: Infinity });

describe('console.log', () => {
  it("prints an event's attributes once each, and no method, constant or record", () => {
    expect(printed(new main.CustomEvent('x', { detail: 1 })).replace(/timeStamp: [\d.]+/, 'timeStamp')).to.equal(
      "CustomEvent { type: 'x', target: null, currentTarget: null, eventPhase: 0, bubbles: false, cancelable: false, " +
        'defaultPrevented: false, composed: false, timeStamp, detail: 1, isTrusted: false }',
    );
  });

  const payloads = [
    [compat.CustomEvent, { detail: 'payload' }],
    [web.ErrorEvent, { message: 'payload' }],
    [web.MessageEvent, { data: 'payload' }],
    [web.CloseEvent, { reason: 'payload' }],
    [web.ProgressEvent, { loaded: 7 }],
    [input.UIEvent, { detail: 7 }],
    [input.FocusEvent, { detail: 7 }],
    [input.KeyboardEvent, { key: 'payload' }],
    [input.MouseEvent, { clientX: 7 }],
    [input.PointerEvent, { pointerId: 7 }],
    [input.WheelEvent, { deltaY: 7 }],
  ];
  for (const [Class, init] of payloads) {
    it(`prints the payload of a ${Class.name}`, () => {
      expect(printed(new Class('x', init)))
        .to.match(new RegExp(`^${Class.name} { type: 'x', `))
        .and.include(inspect(init).slice(2, -2));
    });
  }

  it("prints the detail of a defined event, on the host's class and on ours, and its target", () => {
    for (const Base of [undefined, main.CustomEvent]) {
      class Saved extends defineEvent('saved', {}, Base) {}
      const event = new Saved('a.txt');
      Object.assign(new main.EventTarget(), { name: 'editor' }).dispatchEvent(event);
      expect(printed(event))
        .to.match(/^Saved { type: 'saved', .*target: EventTarget { name: 'editor' }.* detail: 'a.txt'/)
        .and.not.match(/Function|Symbol/);
    }
  });

  it("prints a payload that is a function, and leaves a subclass's getters alone", () => {
    class Lazy extends main.CustomEvent {
      get costly() {
        return 'computed';
      }
    }
    const text = printed(new Lazy('x', { detail: expect }));
    expect(text).to.include('detail: [Function: expect]');
    expect(text).to.not.include('computed');
  });
});

describe('util.inspect', () => {
  const { CustomEvent, Event, EventTarget } = main;

  it("prints an event's values and a target's own fields", () => {
    class Hit extends CustomEvent {
      power = 3;
    }
    class Sprite extends EventTarget {
      name = 'hero';
    }
    const event = new Hit('hit', { detail: { x: 1 } });
    new Sprite().dispatchEvent(event);
    expect(inspect(event)).to.match(
      /^Hit {\s+type: 'hit',.*target: Sprite \[EventTarget] { name: 'hero' },.*detail: { x: 1 },.*power: 3/s,
    );
    expect(inspect({ event }, { depth: 0 })).to.equal('{ event: [Hit] }');
  });

  it("prints for chai, which passes no printer of Node's", () => {
    const event = new CustomEvent('x', { detail: 1 });
    event.self = event;
    config.truncateThreshold = 0;
    const printed = util.inspect(event);
    config.truncateThreshold = 40;
    expect(printed).to.match(/^CustomEvent { type: 'x',.*detail: 1,.*self: '?\[CustomEvent]/);
    expect(util.inspect(Event.prototype)).to.equal('[Event]');
    expect(event[inspect.custom](2)).to.include({ type: 'x', detail: 1 });
  });

  it('never throws', () => {
    const event = new Event('x');
    event.self = event;
    for (const value of [
      event,
      Event.prototype,
      Object.create(CustomEvent.prototype),
      Object.create(event),
      EventTarget.prototype,
    ]) {
      expect(inspect(value, { depth: null, showHidden: true, getters: true }))
        .to.match(/Event/)
        .and.not.match(/interrupted/);
    }
  });
});
