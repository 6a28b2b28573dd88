import { expect } from 'chai';
import { bundle } from '../../support/bundles.mjs';
import { codeBlocks } from '../../support/docs.mjs';
import { createFolder } from '../../support/folders.mjs';
import { output, root } from '../../support/process.mjs';
import { npm, pack, tarball } from '../../support/packing.mjs';

const consumer = {
  'package.json': { name: 'consumer', version: '1.0.0', dependencies: { 'event-target-shim': '^6.0.2' } },
  'index.js': `
    const { Event, EventTarget, defineEventAttribute } = require('event-target-shim');
    exports.Socket = class extends EventTarget { open() { this.dispatchEvent(new Event('open', { bubbles: true })); } };
    defineEventAttribute(exports.Socket.prototype, 'open');
  `,
};

const app = {
  'package.json': { private: true },
  'app.cjs': `
    const AbortController = require('abort-controller/dist/abort-controller');
    const { Socket } = require('consumer');
    const { setParent } = require('event-target-tree');
    const [controller, socket] = [new AbortController(), new Socket()];
    setParent(socket, controller.signal);
    socket.onopen = () => console.log('open');
    controller.signal.addEventListener('open', () => console.log('bubbled'), { signal: controller.signal });
    controller.signal.onabort = (event) => console.log(event.type);
    socket.open();
    controller.abort();
    socket.open();
  `,
  'subpaths.mjs': `
    import { createRequire } from 'node:module';
    for (const subpath of ['', '/index', '/es5', '/umd']) {
      const name = 'event-target-shim' + subpath;
      const [imported, required] = [await import(name), createRequire(import.meta.url)(name)];
      console.log(imported.default === required && imported.CustomEvent === required.CustomEvent && typeof required('x'));
    }
  `,
  'types.mts': `
    import Default, { Event, EventTarget } from 'event-target-shim';
    import { defineEventAttribute } from 'event-target-shim/index';
    defineEventAttribute(Default.prototype, 'x');
    new EventTarget<{ x: Event<'x'> }>().addEventListener('x', (event) => event.type satisfies 'x');
  `,
};

describe('the recipe in docs/migrating.md', () => {
  const expected = 'open\nbubbled\nabort\nopen';
  let cwd;
  const node = (...args) => output(process.execPath, args, { cwd });

  before(() => {
    cwd = createFolder(app);
    npm(cwd, 'install', 'abort-controller@3', pack(createFolder(consumer)), tarball());
    expect(() => node('app.cjs')).to.throw('must be an EventTarget of event-target-tree');
    output('bash', ['-ec', codeBlocks('docs/migrating.md', 'sh').slice(0, 2).join('')], { cwd });
  });

  it('puts abort-controller 3 and a version 6 consumer on one core, also after npm ci', () => {
    expect(node('app.cjs')).to.equal(expected);
    npm(cwd, 'ci');
    expect(node('app.cjs')).to.equal(expected);
  });

  it('works in a bundle', () => {
    expect(node('-e', bundle(`require(${JSON.stringify(`${cwd}/app.cjs`)})`, { format: 'iife' }))).to.equal(expected);
  });

  it('serves every subpath, with types', () => {
    expect(node('subpaths.mjs').split('\n')).to.deep.equal(Array(4).fill('function'));
    expect(
      node(`${root}/node_modules/typescript/bin/tsc`, '--strict', '--noEmit', '--module', 'node16', 'types.mts'),
    ).to.equal('');
  });
});
