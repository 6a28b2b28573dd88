import { expect } from 'chai';
import { Checkbox, Dialog, Widget, click } from '../../../examples/widgets.mjs';
import { bundle } from '../../support/bundles.mjs';
import { read } from '../../support/builds.mjs';
import { output, scriptOutput } from '../../support/process.mjs';
import { names } from '../../support/trees.mjs';

describe('examples', () => {
  it('npm start prints what the README shows', () => {
    const printed = output(process.execPath, ['examples/start.mjs']);
    expect(printed).to.include('shakeScreen: not run, stopped');
    expect(read('README.md')).to.include(printed);
  });

  it('the scene graph runs in a worker', () => {
    expect(output(process.execPath, ['examples/scene-worker.mjs'])).to.equal(
      'red ship lost 3 at its turret\nblue ship lost 5 at its turret',
    );
  });

  it('the bus connects React components, and is left clean by them', () => {
    const program = bundle(
      `
      import { StrictMode, act, createElement } from 'react';
      import { createRoot } from 'react-dom/client';
      import { getEventListeners } from 'event-target-tree/helpers';
      import { App, bus } from './examples/react-bus/app.tsx';
      const root = createRoot(document.body.appendChild(document.createElement('div')));
      const show = () => console.log(document.querySelector('output')?.textContent, getEventListeners(bus).length);
      act(() => root.render(createElement(StrictMode, null, createElement(App))));
      show();
      for (const _ of [1, 2]) act(() => document.querySelector('button').click());
      show();
      act(() => root.unmount());
      show();
    `,
      { format: 'cjs', platform: 'node', jsx: 'automatic', external: ['react', 'react-dom'] },
    );
    expect(
      scriptOutput(`
      const { window } = new (require('jsdom').JSDOM)();
      Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
      globalThis.navigator ??= window.navigator;
      ${program}
    `),
    ).to.equal('0 1\n6 1\nundefined 0');
  });

  describe('the widget tree', () => {
    let dialog, checkbox, log;
    beforeEach(() => {
      const app = new Widget('app');
      dialog = new Dialog('dialog', app);
      checkbox = dialog.append(new Checkbox('checkbox'));
      log = [];
      for (const type of ['click', 'change', 'close']) {
        app.addEventListener(type, (event) => log.push(`${type}: ${names(event.composedPath())}`), true);
      }
    });

    it('toggles the checkbox after a click, and hides the slot', () => {
      expect([click(checkbox), checkbox.checked]).to.deep.equal([true, true]);
      expect(log).to.deep.equal(['click: checkbox dialog app', 'change: checkbox dialog app']);
    });

    it("lets the dialog's insides cancel the toggle", () => {
      dialog.busy = true;
      expect([click(checkbox), checkbox.checked, log.length]).to.deep.equal([false, false, 1]);
    });

    it('shows a click on the close button as one on the dialog', () => {
      dialog.clickCloseButton();
      expect(log).to.deep.equal(['click: dialog app', 'close: dialog app']);
    });
  });
});
