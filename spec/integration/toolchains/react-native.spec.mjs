// Metro with React Native's Babel preset, on Hermes.
import { expect } from 'chai';
import { runOnHermes } from '../../support/hermes.mjs';
import { abortProgram, createOverriddenApp, tools, treeProgram, write } from './apps.mjs';
import { buildWithMetro, metros } from './metro.mjs';

const fromReactNative = (path) => `require(${JSON.stringify(`${tools}/react-native/${path}`)}).default`;

/** What React Native's set-up does, without the native side. */
const hosts = {
  bare: '',
  "React Native's own Event": `
    global.performance = { now: Date.now };
    global.nativeModuleProxy = {};
    global.Event = ${fromReactNative('src/private/webapis/dom/events/Event')};
    global.CustomEvent = ${fromReactNative('src/private/webapis/dom/events/CustomEvent')};
    global.EventTarget = ${fromReactNative('src/private/webapis/dom/events/EventTarget')};`,
};

const programs = {
  tree: treeProgram,
  // Only the core of dist/native makes records as plain objects. Node's has private fields, which Babel makes slow.
  core: {
    source: `
      import { Event } from 'event-target-tree';
      const record = new Event('x')[Symbol.for('event-target-tree.event.4')];
      console.log(Object.getPrototypeOf(record) === Object.prototype);`,
    prints: 'true',
  },
  abort: { source: abortProgram, prints: 'abort true' },
  subpaths: {
    source: `
      import Shim from 'event-target-shim/index';
      import 'event-target-tree/polyfill/es5';
      import 'event-target-tree/polyfill/web/es5';
      import { InputRouter } from 'event-target-tree/all/es5';
      import Es5Shim from 'event-target-tree/compat/es5';
      import { setParent } from 'event-target-tree/es5';
      const parent = new Shim();
      setParent(new Es5Shim(), parent);
      console.log(Shim === require('event-target-tree/compat'), new InputRouter(parent).keyDown());`,
    prints: 'true true',
  },
  iterate: {
    source: `
      import { EventTarget } from 'event-target-tree';
      import { emit, iterate } from 'event-target-tree/helpers';
      const target = new EventTarget();
      (async () => {
        for await (const { detail } of iterate(target, 'a')) return detail;
      })().then(console.log, console.log);
      emit(target, 'a', 'iterated');`,
    prints: 'iterated',
  },
  // It needs the global classes as it loads, so it has a build to itself.
  partysocket: {
    source: `
      import 'event-target-tree/polyfill/web';
      import { WebSocket } from 'partysocket';
      class MockSocket extends EventTarget {
        constructor() {
          super();
          setTimeout(() => this.dispatchEvent(new MessageEvent('message', { data: 'delivered' })), 0);
        }
        close() {}
      }
      // Hermes's shell is stricter than React Native about a timer that was never set.
      global.clearTimeout = ((clear) => (id) => id === undefined || clear(id))(clearTimeout);
      const socket = new WebSocket('ws://localhost', [], { WebSocket: MockSocket, connectionTimeout: 50, maxRetries: 0 });
      socket.addEventListener('message', ({ data }) => { console.log(data); socket.close(); });`,
    prints: 'delivered',
  },
};

describe('React Native', () => {
  let app;
  before(() => {
    app = createOverriddenApp({ partysocket: '1' });
    write(app, Object.fromEntries(Object.entries(programs).map(([name, { source }]) => [`${name}.js`, source])));
  });

  async function run(source, options) {
    write(app, { 'index.js': source });
    return runOnHermes(await buildWithMetro(app, 'index.js', options));
  }

  for (const [version, metro] of Object.entries(metros)) {
    for (const packageExports of [true, false]) {
      for (const [host, setUp] of Object.entries(hosts)) {
        it(`Metro ${version}, package exports ${packageExports ? 'on' : 'off'}, ${host}`, async () => {
          const names = ['tree', 'core', 'abort', 'subpaths', 'iterate'];
          const printed = await run(setUp + names.map((name) => `require('./${name}');`).join(''), {
            metro,
            packageExports,
          });
          expect(printed.split('\n')).to.deep.equal(names.map((name) => programs[name].prints));
        });
      }
    }
  }

  for (const [host, setUp] of Object.entries(hosts)) {
    it(`runs partysocket with only the web polyfill, ${host}`, async () => {
      expect(await run(`${setUp} require('./partysocket');`)).to.equal('delivered');
    });
  }

  it("does not end the app for a listener's error, though it would for a timer's", async () => {
    const printed = await run(`
      const timers = [];
      global.nativeModuleProxy = { Timing: { createTimer: (id) => timers.push(id), deleteTimer() {} } };
      const JSTimers = ${fromReactNative('Libraries/Core/Timers/JSTimers')};
      const bridge = ${fromReactNative('Libraries/BatchedBridge/BatchedBridge')};
      bridge.registerCallableModule('JSTimers', JSTimers);
      global.setTimeout = JSTimers.setTimeout;
      ErrorUtils.setGlobalHandler((error, isFatal) => console.log(error.message, isFatal));

      const { Event, EventTarget } = require('event-target-tree');
      const target = new EventTarget();
      target.addEventListener('x', () => { throw new Error('listener'); });
      target.dispatchEvent(new Event('x'));
      setTimeout(() => { throw new Error('timer'); }, 0);
      bridge.callFunctionReturnFlushedQueue('JSTimers', 'callTimers', [timers]);`);
    expect(printed).to.equal('listener false\ntimer true');
  });
});
