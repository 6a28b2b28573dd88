import { reactive } from '@vue/reactivity';
import { expect } from 'chai';
import { mixinEventTarget, setParent } from 'event-target-tree';
import { InputRouter } from 'event-target-tree/input';
import { collect } from '../../support/memory.mjs';
import { eventTypes } from '../../support/stage.mjs';

for (const [kind, wrap] of Object.entries({ "Vue's proxy": reactive, 'a new proxy': (it) => new Proxy(it, {}) })) {
  describe(`to a router, ${kind} of a target`, () => {
    let widget, input, log;
    beforeEach(() => {
      const Widget = mixinEventTarget(class {});
      const root = Object.assign(new Widget(), { name: 'root' });
      widget = Object.assign(new Widget(), { name: 'widget' });
      setParent(widget, root);
      input = new InputRouter(root, { isFocusable: () => true });
      input.focus(widget);
      input.pointerMove(widget);
      log = [];
      for (const type of eventTypes) {
        root.addEventListener(type, ({ target }) => log.push(`${type} ${target.name}`), true);
      }
    });

    it('has its focus and its hover', () => {
      input.focus(wrap(widget));
      input.pointerMove(wrap(widget));
      expect(log).to.deep.equal(['pointermove widget']);
    });

    it('is not left when the pointer goes on to a child', () => {
      const child = mixinEventTarget({ name: 'child' });
      setParent(child, wrap(widget));
      input.updateHover(child);
      input.updateHover(widget);
      expect(log.filter((line) => /enter|leave/.test(line))).to.deep.equal([
        'pointerenter child',
        'pointerleave child',
      ]);
    });

    it('shares its clicks', () => {
      input.pointerDown(widget);
      input.pointerUp(wrap(widget));
      input.pointerDown(wrap(widget));
      input.pointerUp(widget);
      expect(log.filter((line) => /click/.test(line))).to.deep.equal([
        'click widget',
        'click widget',
        'dblclick widget',
      ]);
    });

    it('shares its capture', () => {
      input.pointerDown(widget);
      for (const target of [widget, wrap(widget)]) {
        input.setPointerCapture(target, 1);
        input.pointerMove(null);
      }
      expect([widget, wrap(widget)].map((target) => input.hasPointerCapture(target, 1))).to.deep.equal([true, true]);
      expect(log.filter((line) => /capture/.test(line))).to.deep.equal(['gotpointercapture widget']);
      input.releasePointerCapture(widget, 1);
      expect(input.hasPointerCapture(wrap(widget), 1)).to.equal(false);
    });

    it('gets the events that were routed to it, and leaves the focus with the target when it is collected', async () => {
      input.focus(null);
      ((proxy) => {
        input.focus(proxy);
        expect(input.focused).to.equal(proxy);
      })(wrap(widget));
      await collect();
      input.keyDown();
      expect(log.at(-1)).to.equal('keydown widget');
    });
  });
}
