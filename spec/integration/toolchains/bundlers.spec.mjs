// Each bundler builds each program for production, and Node runs the result.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { read } from '../../support/builds.mjs';
import { realm } from '../../support/realms.mjs';
import { abortProgram, createOverriddenApp, treeProgram, write } from './apps.mjs';
import { bundlers } from './bundlers.mjs';

const alone = (entry, name, expression, prints) => [
  `${name} of ${entry || 'the main entry'}, alone`,
  { source: `import { ${name} } from 'event-target-tree${entry}'; console.log(${expression});`, prints },
];
const eventsOf = (entry, names) =>
  names.map((name) => alone(entry, name, `new ${name}('x').type + ${name}.name`, `x${name}`));
const target = '{ addEventListener() {}, removeEventListener() {}, dispatchEvent: (event) => event.type }';

const programs = Object.fromEntries([
  ['a tree with hooks', treeProgram],
  ['abort-controller, through the override', { source: abortProgram, prints: 'abort true' }],
  ...eventsOf('', ['Event', 'CustomEvent']),
  ...eventsOf('/compat', ['Event', 'CustomEvent']),
  ...eventsOf('/web', ['ErrorEvent', 'MessageEvent', 'CloseEvent', 'ProgressEvent']),
  ...eventsOf('/input', ['UIEvent', 'MouseEvent', 'PointerEvent', 'WheelEvent', 'KeyboardEvent', 'FocusEvent']),
  ...['', '/compat', '/es5', '/compat/es5', '/all/es5'].map((entry) =>
    alone(entry, 'EventTarget', 'String(new EventTarget())', '[object EventTarget]'),
  ),
  alone('/helpers', 'emit', `emit(${target}, 'x')`, 'x'),
  alone('/helpers', 'on', `typeof on(${target}, 'x', () => {})`, 'function'),
  alone('/web', 'AbortController', 'new AbortController().signal.aborted', 'false'),
  alone('/web', 'AbortSignal', 'AbortSignal.abort().reason.name', 'AbortError'),
  alone('/web', 'DOMException', "new DOMException('', 'AbortError').code", '20'),
  alone('/input', 'InputRouter', 'typeof InputRouter.prototype.pointerMove', 'function'),
  ...['/polyfill', '/polyfill/es5', '/polyfill/web', '/polyfill/web/es5'].map((entry) => [
    `${entry}, for its effect`,
    {
      source: `import 'event-target-tree${entry}'; console.log(new CustomEvent('x').type, typeof AbortController);`,
      prints: entry.includes('web') ? 'x function' : 'x undefined',
    },
  ]),
  [
    'require',
    {
      source: `const Shim = require('event-target-shim'), { EventTarget } = require('event-target-tree');
        console.log(Shim === require('event-target-tree/compat'), new (Shim('x'))() instanceof EventTarget, typeof require('event-target-shim/es5'));`,
      prints: 'true true function',
    },
  ],
]);

describe('in production mode', () => {
  const files = Object.keys(programs).map((_, index) => `program${index}.js`);
  let app;
  before(() => {
    app = createOverriddenApp();
    write(app, Object.fromEntries(Object.values(programs).map(({ source }, index) => [files[index], source])));
  });

  for (const platform of ['browser', 'neutral']) {
    it(`esbuild gives import and require one copy for the platform ${platform}, with the conditions in the docs`, () => {
      const contents = `import { EventTarget } from 'event-target-tree';
        isOneCopy = EventTarget === require('event-target-tree').EventTarget;`;
      function isOneCopyWith(conditions) {
        const options = { platform, conditions, bundle: true, format: 'iife', write: false };
        return realm(buildSync({ stdin: { contents, resolveDir: app }, ...options }).outputFiles[0].text)('isOneCopy');
      }
      const documented = /--conditions=([\w,]+)/.exec(read('docs/runtimes.md'))[1].split(',');
      expect([isOneCopyWith(['workerd']), isOneCopyWith(documented)]).to.deep.equal([false, true]);
    });
  }

  for (const [bundler, build] of Object.entries(bundlers)) {
    describe(bundler, () => {
      Object.entries(programs).forEach(([name, { prints }], index) => {
        it(name, async () => {
          const file = join(app, 'out', bundler, files[index]);
          await build(app, join(app, files[index]), file);
          // A bare realm, where nothing of the host's can stand in for what a bundle has lost.
          const printed = [];
          realm(readFileSync(file, 'utf8'), { console: { log: (...values) => printed.push(values.join(' ')) } });
          expect(printed).to.deep.equal([prints]);
        });
      });
    });
  }
});
