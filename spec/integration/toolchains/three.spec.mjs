// The examples of docs/three.md, with the real three.js and its types, in an app that has installed the package.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { codeBlocks, expectArrows } from '../../support/docs.mjs';
import { output, root, run } from '../../support/process.mjs';
import { lintStrictly } from '../../support/strict-lint.mjs';
import { createApp, tools, write } from './apps.mjs';

const [javascript] = codeBlocks('docs/three.md', 'js');
const [typescript] = codeBlocks('docs/three.md', 'ts');

/** Another module of the same program, which must still have three's own types, and must not get `any`. */
const neighbor = `
  import { Mesh, Object3D, type Object3DEventMap, Scene, type WebGLRenderer } from 'three';
  import { CustomEvent } from 'event-target-tree';
  import { on } from 'event-target-tree/helpers';
  import { InputRouter, observeInput } from 'event-target-tree/input';

  const scene = new Scene();
  scene.addEventListener('childadded', (event) => [event.child.name, event.target.background]);
  scene.dispatchEvent({ type: 'added' });
  scene.dispatchEvent(new CustomEvent('hit')) satisfies boolean;
  scene.addEventListener('wheel', (event) => event.deltaY, { capture: true });
  on(new Mesh(), 'keydown', (event) => event.key);
  // @ts-expect-error a click has no key
  scene.addEventListener('click', (event) => event.key);

  class Door extends Object3D<Object3DEventMap & { opened: { angle: number } }> {}
  new Door().addEventListener('opened', (event) => event.angle.toFixed());

  new InputRouter(scene).pointerMove(scene);
  const input = new InputRouter<Object3D, { distance: number }>(scene);
  export const connect = (renderer: WebGLRenderer) =>
    observeInput(renderer.domElement, (raw) => input.handle(new Door(), raw, { distance: 1 }));
  document.body.onpointerdown = (event) => input.handle(null, event, null);
  observeInput(document.createElementNS('http://www.w3.org/2000/svg', 'svg'), (raw) => postMessage(raw));
  // @ts-expect-error the data has a type
  input.pointerDown(scene, {}, 'data');`;

/** Listeners that were written for three.js alone. */
const habits = `
  const [mesh, plain, log] = [new Object3D(), new EventDispatcher(), []];
  plain.addEventListener('hit', (event) => log.push(event.target === plain, event.damage));
  mesh.addEventListener('hit', (event) => {
    const copy = { ...event };
    log.push(copy.damage, copy.type, copy.target === mesh);
    plain.dispatchEvent(event);
    mesh.dispatchEvent({ ...event, type: 'copied' });
    event.handled = true;
  });
  mesh.addEventListener('copied', (event) => log.push(event.type, event.damage));
  const original = { type: 'hit', damage: 3 };
  mesh.dispatchEvent(original);
  console.log(JSON.stringify([log, original.handled]));`;

describe('with three.js', () => {
  let app;
  before(() => {
    app = createApp();
    mkdirSync(join(app, 'node_modules/@types'));
    for (const name of ['three', '@types/three']) symlinkSync(join(tools, name), join(app, 'node_modules', name));
  });

  it('a scene keeps its own events, and bubbles ours', () => expectArrows(javascript, app));

  it('listeners spread an event, pass it on and add to it, as in three.js alone', () => {
    const imports = `import { EventDispatcher, Object3D } from 'three';
      import { mixinEventTarget } from 'event-target-tree/compat';`;
    write(app, { 'alone.mjs': imports + habits, 'mixed.mjs': `${imports} mixinEventTarget(Object3D); ${habits}` });
    const [alone, mixed] = ['alone.mjs', 'mixed.mjs'].map((file) => output(process.execPath, [file], { cwd: app }));
    expect(JSON.parse(mixed)).to.deep.equal([[3, 'hit', true, true, 3, 'copied', 3], true]);
    expect(mixed).to.equal(alone);
  });

  it("a listener reads a Raycaster's intersection", () => expectArrows(typescript, app));

  it('that example compiles under strict, with no cast', () => {
    expect(typescript).to.not.match(/\bas\b|\bany\b|@ts-|\w!/);
    write(app, { 'example.mts': typescript, 'neighbor.mts': neighbor });
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    const { status, stdout } = run(process.execPath, [tsc, ...options, 'example.mts', 'neighbor.mts'], { cwd: app });
    expect({ status, stdout }).to.deep.equal({ status: 0, stdout: '' });
  });

  it("that example passes typescript-eslint's strict rules", async () => {
    const project = { compilerOptions: { strict: true, module: 'nodenext', target: 'es2022' }, files: ['example.mts'] };
    write(app, { 'example.mts': typescript, 'tsconfig.json': JSON.stringify(project) });
    expect(await lintStrictly(app, project.files)).to.deep.equal([]);
  });
});
