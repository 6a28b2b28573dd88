// A scene graph that already has a `parent` field and a base class of its own, in a worker thread.
import { Worker, isMainThread, parentPort } from 'node:worker_threads';
import { getTheParent, mixinEventTarget } from 'event-target-tree';
import { delegate, emit } from 'event-target-tree/helpers';

class Transform {
  x = 0;
}

class SceneNode extends Transform {
  constructor(name, parent = null) {
    super();
    this.name = name;
    this.parent = parent;
  }

  [getTheParent]() {
    return this.parent;
  }
}
mixinEventTarget(SceneNode);

if (isMainThread) {
  new Worker(new URL(import.meta.url)).on('message', console.log);
} else {
  const scene = new SceneNode('scene');
  const [red, blue] = ['red ship', 'blue ship'].map((name) => new SceneNode(name, scene));
  const turret = new SceneNode('turret', red);

  delegate(
    scene,
    'hit',
    (node) => node.name.endsWith('ship'),
    (event, ship) => {
      parentPort.postMessage(`${ship.name} lost ${event.detail} at its ${event.target.name}`);
    },
  );
  emit(turret, 'hit', 3, { bubbles: true });
  turret.parent = blue;
  emit(turret, 'hit', 5, { bubbles: true });
}
