// A checkbox and radio buttons that are written with { run, undo }, beside Chromium's own.
import { expect } from 'chai';
import { modernScript } from '../../support/builds.mjs';
import { launchChromium, openPage } from '../../support/chromium.mjs';

/** Runs in the page. Returns the traces of both kinds of control. */
function playOnBoth() {
  const { EventTarget, defaultAction, setParent, Event, MouseEvent } = globalThis.EventTargetTree;
  const types = ['checkbox', 'radio', 'radio'];

  function createReal() {
    const form = document.body.appendChild(document.createElement('form'));
    const create = (type) => form.appendChild(Object.assign(document.createElement('input'), { type, name: type }));
    return { form, controls: types.map(create), Click: window.MouseEvent };
  }

  function createOurs() {
    const form = new EventTarget();
    const controls = types.map((type) =>
      Object.assign(new EventTarget(), { type, checked: false, [defaultAction]: offer }),
    );
    function offer(event) {
      if (event.type !== 'click') return undefined;
      const group = controls.filter(({ type }) => type === this.type);
      const former = group.find(({ checked }) => checked);
      const check = (chosen) => group.forEach((each) => (each.checked = each === chosen));
      check(this.type === 'checkbox' && this.checked ? undefined : this);
      const announce = (type) => this.dispatchEvent(new Event(type, { bubbles: true }));
      return {
        run: () => (this.type === 'checkbox' || former !== this) && ['input', 'change'].forEach(announce),
        undo: () => check(former),
      };
    }
    controls.forEach((control) => setParent(control, form));
    return { form, controls, Click: MouseEvent };
  }

  function play({ form, controls, Click }) {
    const trace = [];
    const state = () => controls.map(({ checked }) => Number(checked)).join('');
    let click, reaction;
    for (const type of ['click', 'input', 'change']) {
      form.addEventListener(type, () => trace.push(`${type} ${state()} phase ${click.eventPhase}`), true);
    }
    form.addEventListener('click', (event) => reaction.forEach((method) => event[method]()), true);
    const reactions = [['preventDefault'], [], ['stopPropagation'], ['stopPropagation', 'preventDefault'], []];
    for (const cancelable of [true, false]) {
      for (reaction of reactions) {
        for (const control of [...controls, controls[2]]) {
          click = new Click('click', { bubbles: true, cancelable });
          trace.push(`returned ${control.dispatchEvent(click)} ${state()}`);
        }
      }
    }
    return trace;
  }

  return { real: play(createReal()), ours: play(createOurs()) };
}

describe('{ run, undo }', () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  it("toggles and restores as Chromium's checkbox and radio buttons do", async () => {
    const page = await openPage(browser);
    await page.addScriptTag({ content: modernScript('', '/input') });
    const { real, ours } = await page.evaluate(playOnBoth);
    expect(real.slice(0, 2)).to.deep.equal(['click 100 phase 1', 'returned false 000']);
    expect(ours).to.deep.equal(real);
  });
});
