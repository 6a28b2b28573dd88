// An app may compile its dependencies down to ES5, and then run them on an engine that has real classes of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync as babel } from '@babel/core';
import presetEnv from '@babel/preset-env';
import { transformSync as swc } from '@swc/core';
import { parse } from 'acorn';
import { expect } from 'chai';
import { build } from 'esbuild';
import ts from 'typescript';
import { output } from '../../support/process.mjs';
import { createApp, treeProgram, write } from './apps.mjs';

const withBabel = (options) => (source) =>
  babel(source, { configFile: false, presets: [[presetEnv, { modules: false, ...options }]] }).code;
const withSwc = (loose) => (source) => swc(source, { swcrc: false, jsc: { target: 'es5', loose } }).code;

const compilers = {
  "Babel's preset-env": withBabel({}),
  "Babel's preset-env, loose": withBabel({ loose: true }),
  SWC: withSwc(false),
  'SWC, loose': withSwc(true),
  TypeScript: (source) => ts.transpile(source, { target: ts.ScriptTarget.ES5, module: ts.ModuleKind.ESNext }),
};

/** Makes an instance of every class, and of a subclass of it. Prints what is wrong, and then how many were made. */
const everyClass = `
  import * as main from 'event-target-tree';
  import * as compat from 'event-target-tree/compat';
  import { defineEvent } from 'event-target-tree/helpers';
  import * as input from 'event-target-tree/input';
  import * as web from 'event-target-tree/web';
  let made = 0;
  function check(name, Class, works, argument) {
    [Class, class extends Class {}].forEach((Each) => {
      try {
        const instance = new Each(argument);
        if (!(instance instanceof Each && instance instanceof Class && works(instance))) console.log(name, 'is wrong');
        made++;
      } catch (error) {
        console.log(name, String(error));
      }
    });
  }
  function delivers(target, event) {
    let heard = false;
    target.addEventListener('x', (got) => { heard = got === event && got.currentTarget === target; });
    return target.dispatchEvent(event) && heard;
  }
  const isEvent = (event) => delivers(new main.EventTarget(), event);
  const isTarget = (target) => delivers(target, new main.Event('x'));
  [main, compat, input, web].forEach((entry) => Object.keys(entry).forEach((name) => {
    if (/^([A-Z][A-Za-z]*)?Event$/.test(name)) check(name, entry[name], isEvent, 'x');
    if (/^([A-Z][a-z]*)?EventTarget$/.test(name)) check(name, entry[name], isTarget);
  }));
  check('compat.CustomEvent', compat.CustomEvent, (event) => event instanceof compat.Event && event instanceof Event, 'x');
  check('defineEvent', defineEvent('x'), (event) => isEvent(event) && event.detail === 1, 1);
  check('defineEvent on ours', defineEvent('x', {}, main.CustomEvent), isEvent);
  check('defineCustomEventTarget', compat.defineCustomEventTarget('x'), isTarget);
  check('AbortController', web.AbortController, ({ signal }) => signal instanceof web.AbortSignal && isTarget(signal));
  check('DOMException', web.DOMException, ({ message }) => message === 'why', 'why');
  check('InputRouter', input.InputRouter, (router) => router.keyDown(), new main.EventTarget());
  console.log(made);
`;

const programs = {
  // Where the host has a DOMException, /web exports that one, and ours would go untested.
  'every class': { setUp: 'delete globalThis.DOMException;', source: everyClass, prints: '48' },
  'a tree with hooks': treeProgram,
  "the web polyfill, on the host's Event": {
    source: `import 'event-target-tree/polyfill/web';
      const target = new EventTarget();
      target.addEventListener('x', (event) => console.log(event.loaded, event instanceof Event));
      target.dispatchEvent(new ProgressEvent('x', { loaded: 3 }));`,
    prints: '3 true',
  },
};

describe('compiled to ES5 by an app, and run on Node', () => {
  let app;
  before(() => {
    app = createApp();
  });

  /** Each file is compiled apart, as a bundler's loader does it. */
  async function bundleWith(compile, { source, setUp = '' }) {
    write(app, { 'index.mjs': source });
    const load = ({ path }) => ({ contents: compile(readFileSync(path, 'utf8')) });
    const outfile = join(app, 'out.js');
    await build({
      absWorkingDir: app,
      entryPoints: ['index.mjs'],
      outfile,
      bundle: true,
      banner: { js: setUp },
      target: 'es5',
      logLevel: 'error',
      plugins: [{ name: 'compile', setup: ({ onLoad }) => onLoad({ filter: /\.mjs$/ }, load) }],
    });
    parse(readFileSync(outfile, 'utf8'), { ecmaVersion: 5 });
    return outfile;
  }

  for (const [compiler, compile] of Object.entries(compilers)) {
    for (const [name, program] of Object.entries(programs)) {
      it(`${compiler}: ${name}`, async () => {
        expect(output(process.execPath, [await bundleWith(compile, program)])).to.equal(program.prints);
      });
    }
  }
});
