// Beside the signals of 0.2.0, which is built from this repository's history. Its records differ from ours.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { bundle } from '../../support/bundles.mjs';
import { createFolder } from '../../support/folders.mjs';
import { output, root } from '../../support/process.mjs';

const require = createRequire(join(root, 'package.json'));
const { Event, EventTarget } = require('event-target-tree');
const current = require('event-target-tree/web');

const commit = 'b421c37';

describe('beside the signals of version 0.2.0', () => {
  let released;
  before(() => {
    const folder = createFolder();
    output('bash', ['-ec', `git archive ${commit} lib tsconfig.json | tar -x -C "$0"`, folder]);
    const entry = JSON.stringify(join(folder, 'lib/web/index.ts'));
    const source = bundle(`export * from ${entry};`, { format: 'iife', globalName: 'released' });
    released = new Function(`${source}; return released;`)();
  });

  it("each version's any() follows the other's signals, dependent or not", () => {
    for (const [sources, dependents] of [
      [released, current],
      [current, released],
    ]) {
      const controller = new sources.AbortController();
      const heard = [];
      for (const source of [controller.signal, sources.AbortSignal.any([controller.signal])]) {
        const dependent = dependents.AbortSignal.any([source]);
        dependent.onabort = () => heard.push(dependent.reason);
      }
      controller.abort('why');
      expect([heard, dependents.AbortSignal.any([controller.signal]).reason]).to.deep.equal([['why', 'why'], 'why']);
    }
  });

  it('its signal removes a listener of our target', () => {
    const [controller, target] = [new released.AbortController(), new EventTarget()];
    let calls = 0;
    target.addEventListener('x', () => calls++, { signal: controller.signal });
    target.dispatchEvent(new Event('x'));
    controller.abort();
    target.dispatchEvent(new Event('x'));
    expect(calls).to.equal(1);
  });

  it('our methods do not mistake its records for ours', () => {
    const controller = new released.AbortController();
    expect(() => current.AbortController.prototype.abort.call(controller)).to.throw(TypeError, 'an AbortController');
    expect(() => current.AbortSignal.prototype.throwIfAborted.call(controller.signal)).to.throw(
      TypeError,
      'an AbortSignal',
    );
  });
});
