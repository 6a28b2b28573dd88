// `emit` on the targets of today's jsdom and happy-dom, in a process whose globals are Node's.
import { join } from 'node:path';
import { expect } from 'chai';
import { nodePath } from '../../support/install.mjs';
import { output } from '../../support/process.mjs';
import { createApp, currentTools } from './apps.mjs';

const windows = {
  jsdom: "new (load('jsdom').JSDOM)().window",
  'happy-dom': "new (load('happy-dom').Window)()",
};

const program = (createWindow) => `
  const load = require('node:module').createRequire(${JSON.stringify(join(currentTools, 'index.js'))});
  const { emit } = require('event-target-tree/helpers');
  const window = ${createWindow};
  const { document } = window;
  const template = Object.assign(document.createElement('template'), { innerHTML: '<p></p>' });

  function outcomeOn(target) {
    let detail;
    target.addEventListener('hit', (event) => (detail = event.detail));
    try {
      emit(target, 'hit', 'heard');
    } catch (error) {
      if (!/is not of type 'Event'/.test(error.message)) throw error;
      target.dispatchEvent(new window.CustomEvent('hit', { detail: 'heard by the way out' }));
    }
    return detail;
  }
  console.log(JSON.stringify({
    nodes: [window, document, document.body, template.content.firstChild].map(outcomeOn),
    others: [new window.EventTarget(), new window.AbortController().signal, new window.XMLHttpRequest()].map(outcomeOn),
  }));
  process.exit();
`;

describe('emit', () => {
  let app;
  before(() => {
    app = createApp();
  });

  for (const [name, createWindow] of Object.entries(windows)) {
    it(`works on the nodes of ${name}, and names a way out that works on its other targets`, () => {
      expect(JSON.parse(output(nodePath(26), ['-e', program(createWindow)], { cwd: app }))).to.deep.equal({
        nodes: Array(4).fill('heard'),
        others: Array(3).fill('heard by the way out'),
      });
    });
  }
});
