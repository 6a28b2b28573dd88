// Other people's objects and polyfills.
import { once as nextOf } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { immerable, produce } from 'immer';
import { autorun, makeAutoObservable } from 'mobx';
import { proxy, ref, snapshot } from 'valtio/vanilla';
import { WebSocket, WebSocketServer } from 'ws';
import { modernScript, read } from '../../support/builds.mjs';
import { realm } from '../../support/realms.mjs';
import { createApp, tools } from './apps.mjs';

describe('with other libraries', () => {
  let app, library, helpers;
  before(() => {
    app = createApp();
    [library, helpers] = ['', '/helpers'].map((entry) =>
      createRequire(join(app, 'index.js'))(`event-target-tree${entry}`),
    );
  });

  /** Listens on one, dispatches on the other, and gives the number of calls. */
  function heard(listening, dispatching) {
    let calls = 0;
    const off = helpers.on(listening, 'x', () => calls++);
    helpers.emit(dispatching, 'x', null, { bubbles: true });
    off();
    return calls;
  }

  it('MobX observes a mixed-in class, whether or not its constructor has used the target', () => {
    class Store {
      count = 0;
      constructor(parent) {
        if (parent) library.setParent(this, parent);
        makeAutoObservable(this);
      }
      add() {
        this.count++;
      }
    }
    library.mixinEventTarget(Store);
    const [parent, other] = [new Store(), new Store()];
    const child = new Store(parent);
    const counts = [];
    autorun(() => counts.push(parent.count));
    parent.addEventListener('x', () => parent.add());
    expect([heard(parent, child), heard(parent, other), heard(new Proxy(child, {}), child), counts]).to.deep.equal([
      1,
      0,
      1,
      [0, 1, 2],
    ]);
  });

  it("a valtio proxy is the target, and a snapshot of it shares the target's listeners", () => {
    const target = Object.assign(new library.EventTarget(), { count: 0 });
    const kept = new library.EventTarget();
    const state = proxy({ target, kept: ref(kept) });
    const copy = snapshot(state);
    expect([heard(target, state.target), heard(state.target, target), heard(target, copy.target)]).to.deep.equal([
      1, 1, 1,
    ]);
    expect([copy.target === target, copy.kept === kept]).to.deep.equal([false, true]);
  });

  it('immer leaves a target alone, unless it is immerable, and then the copy is refused', () => {
    class Draftable extends library.EventTarget {
      [immerable] = true;
      count = 0;
    }
    const state = { plain: new library.EventTarget(), draftable: new Draftable() };
    const next = produce(state, (draft) => void draft.draftable.count++);
    expect([next.plain === state.plain, next.draftable === state.draftable]).to.deep.equal([true, false]);
    expect(heard(state.plain, next.plain)).to.equal(1);
    expect(() => helpers.emit(next.draftable, 'x')).to.throw(TypeError, 'got a copy');
  });

  it('the listening helpers take a ws socket', async () => {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    await nextOf(server, 'listening');
    server.on('connection', (peer) => ['a', 'b', 'c'].forEach((text) => peer.send(text)));
    const socket = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
    const [controller, seen] = [new AbortController(), []];
    helpers.on(socket, 'message', ({ data }) => seen.push(data) && controller.abort(), { signal: controller.signal });
    helpers.delegate(socket, 'message', Boolean, ({ data }) => seen.push(data), { once: true });
    const last = await helpers.once(socket, 'message', { filter: ({ data }) => data === 'c' });
    socket.close();
    server.close();
    expect([...seen, last.data, socket.listenerCount('message')]).to.deep.equal(['a', 'a', 'c', 0]);
  });

  for (const [build, script] of Object.entries({
    modern: modernScript('', '/polyfill'),
    ES5: read('dist/es5/index.js') + read('dist/es5/polyfill.js'),
  })) {
    it(`the ${build} polyfill replaces what event-target-polyfill got wrong`, () => {
      const run = realm(
        `${readFileSync(join(tools, 'event-target-polyfill/index.js'), 'utf8')}; var theirs = Event; ${script}`,
      );
      expect(
        run(`[new EventTarget(), new EventTargetTree.EventTarget()].map((target) => {
          target.addEventListener('x', (event) => event.target === target && event.detail && event.preventDefault());
          return target.dispatchEvent(new CustomEvent('x', { cancelable: true, detail: 1 }));
        }).concat(theirs === Event, EventTargetTreePolyfill.install().length).join()`),
      ).to.equal('false,false,false,0');
    });
  }
});
