import { expect } from 'chai';
import { modernScript } from '../../support/builds.mjs';
import { inContentScript } from '../../support/content-script.mjs';

describe('in a content script of Firefox', () => {
  it("a defined event, and a subclass of the host's CustomEvent, tell of our tree", async () => {
    const traces = await inContentScript(`${modernScript('', '/helpers')}
      const { EventTarget, defineEvent, setParent } = globalThis.EventTargetTree;
      const [parent, child] = [new EventTarget(), new EventTarget()];
      setParent(child, parent);
      const traces = [];
      parent.addEventListener('saved', (event) =>
        traces.push([event.target === child, event.eventPhase, event.composedPath().length, event.detail]));
      const Saved = defineEvent('saved', { bubbles: true });
      child.dispatchEvent(new Saved(1));
      child.dispatchEvent(new (class extends CustomEvent {})('saved', { bubbles: true, detail: 2 }));
      finish(traces);`);
    expect(traces).to.deep.equal([
      [true, 3, 2, 1],
      [true, 3, 2, 2],
    ]);
  });
});
