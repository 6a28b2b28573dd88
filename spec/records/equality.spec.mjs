import assert from 'node:assert';
import { inspect } from 'node:util';
import { expect } from 'chai';
import { CustomEvent, Event, attachShadow } from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { defineEvent, trace } from 'event-target-tree/helpers';
import { PointerEvent } from 'event-target-tree/input';
import { MessageEvent } from 'event-target-tree/web';
import { Node, chain, watch } from '../support/trees.mjs';

describe('to deepStrictEqual, events', () => {
  const kinds = {
    CustomEvent: [CustomEvent, 'detail'],
    compat: [compat.CustomEvent, 'detail'],
    MessageEvent: [MessageEvent, 'data'],
    PointerEvent: [PointerEvent, 'clientX'],
  };
  for (const [name, [Class, member]] of Object.entries(kinds)) {
    it(`of ${name} are equal if they were made alike`, () => {
      const event = new Class('a', { [member]: 1 });
      assert.deepStrictEqual(event, new Class('a', { [member]: 1 }));
      for (const other of [
        new Class('b', { [member]: 1 }),
        new Class('a', { [member]: 2 }),
        new Class('a', { [member]: 1, bubbles: true }),
      ]) {
        assert.notDeepStrictEqual(event, other);
      }
    });
  }

  it('of a defined class are equal if they were made alike, dispatched or not', () => {
    const Saved = defineEvent('saved');
    const event = new Saved(1);
    new Node('target').dispatchEvent(event);
    assert.deepStrictEqual(event, new Saved(1));
    assert.notDeepStrictEqual(event, new Saved(2));
  });

  it('stay equal after any kind of dispatch, and show no time or link', () => {
    const [top, host] = chain('top', 'host');
    const inside = new Node('inside', attachShadow(host, new Node('root'), { mode: 'open' }));
    watch([top, host, inside]);
    const create = () => new Event('x', { bubbles: true, composed: true });
    const event = create();
    for (const send of [() => top.dispatchEvent(event), () => inside.dispatchEvent(event), () => trace(host, event)]) {
      send();
      assert.deepStrictEqual(event, create());
      expect(inspect(event, { customInspect: false, depth: null })).to.equal(
        inspect(create(), { customInspect: false }),
      );
    }
  });
});
