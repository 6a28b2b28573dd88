// Apps outside the checkout, with the packed library installed in them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { codeBlocks } from '../../support/docs.mjs';
import { createFolder } from '../../support/folders.mjs';
import { tarball } from '../../support/packing.mjs';
import { output, root } from '../../support/process.mjs';

export const tools = join(root, 'spec/integration/toolchains/node_modules');

/** The newest versions of some tools, which need Node 26. */
export const currentTools = join(root, 'spec/integration/toolchains/current/node_modules');

const registry = output('npm', ['config', 'get', 'registry']);
export const env = {
  ...process.env,
  PATH: `${tools}/.bin${delimiter}${process.env.PATH}`,
  YARN_REGISTRY: registry,
  YARN_CACHE_FOLDER: createFolder(),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

export const shell = (cwd, script) => output('bash', ['-ec', script], { cwd, env });

export function createApp(dependencies = {}, manager = 'npm') {
  const cwd = createFolder({
    'package.json': {
      name: 'app',
      version: '1.0.0',
      private: true,
      dependencies: { 'event-target-tree': `file:${tarball()}`, ...dependencies },
    },
  });
  shell(cwd, `${manager} install`);
  return cwd;
}

export function write(cwd, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
}

const [pack, npm, pnpm12, pnpm, yarn, bun, check] = codeBlocks('docs/migrating.md', 'sh');

/** The commands of docs/migrating.md. */
export const recipe = { pack, npm, pnpm12, pnpm, yarn, bun, check };

export function createOverriddenApp(dependencies) {
  const cwd = createApp({ 'abort-controller': '3', ...dependencies });
  shell(cwd, pack + npm);
  return cwd;
}

/** Prints "abort true" if abort-controller stands on compat. Its main file for browsers would use the host's class. */
export const abortProgram = `
  import { AbortController } from 'abort-controller/dist/abort-controller.js';
  import { EventTarget, getParent, setParent } from 'event-target-tree';
  const [controller, parent] = [new AbortController(), new EventTarget()];
  setParent(controller.signal, parent);
  parent.addEventListener('abort', (event) => console.log(event.type, getParent(event.target) === parent), true);
  controller.abort();
`;

/** The main job: a tree of stored links and hooks, across all entries, which must share one core. */
export const treeProgram = {
  source: `
    import 'event-target-tree/polyfill';
    import { EventTarget, defaultAction, getTheParent, setErrorHandler, setParent } from 'event-target-tree';
    import Shim, { CustomEvent as ShimCustomEvent, Event as ShimEvent } from 'event-target-tree/compat';
    import { defineEvent, emit, on } from 'event-target-tree/helpers';
    import { InputRouter, PointerEvent } from 'event-target-tree/input';
    import { AbortController, MessageEvent } from 'event-target-tree/web';
    class Leaf extends EventTarget {
      [getTheParent]() { return middle; }
      [defaultAction](event) { return event.type === 'x' && (() => log.push('action')); }
    }
    const [log, top, middle, leaf, controller] = [[], new EventTarget(), new Shim(), new Leaf(), new AbortController()];
    setParent(middle, top);
    on(top, 'x', ({ detail }) => log.push(detail), { signal: controller.signal });
    emit(leaf, 'x', 'emit', { bubbles: true });
    middle.dispatchEvent({ type: 'x', bubbles: true, detail: 'plain' });
    middle.dispatchEvent(new (class extends ShimCustomEvent {})('x', { bubbles: true, detail: new ShimEvent('compat').type }));
    middle.dispatchEvent(new (defineEvent('x', { bubbles: true }))('defined'));
    controller.abort();
    emit(top, 'x', 'aborted');
    setErrorHandler((error) => log.push(error));
    top.addEventListener('pointerdown', (event) => { throw event instanceof PointerEvent && event instanceof Object.getPrototypeOf(MessageEvent); });
    new InputRouter(top).pointerDown(leaf);
    console.log(log.join());
  `,
  prints: 'emit,action,plain,compat,defined,true',
};
