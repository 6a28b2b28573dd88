import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { nodePath } from '../../support/install.mjs';
import { run } from '../../support/process.mjs';
import { createApp, tools, write } from './apps.mjs';

const tests = (mocker) => `
  class Sprite extends EventTarget { name = 'hero'; }
  const hit = (detail) => new CustomEvent('hit', { detail });
  const fail = () => {
    const target = new EventTarget();
    target.addEventListener('hit', () => { throw new Error('from the listener'); });
    target.dispatchEvent(hit());
  };
  const { setTimeout: realTimeout } = globalThis;
  const settle = () => new Promise((resolve) => realTimeout(resolve, 20));

  test('passes', () => {
    const [listener, sprite, event] = [${mocker}.fn(), new Sprite(), hit(1)];
    sprite.addEventListener('hit', listener);
    sprite.dispatchEvent(event);
    expect(listener).toHaveBeenCalledWith(event);
    expect(listener).toHaveBeenCalledWith(hit(1));
    expect(event).toStrictEqual(hit(1));
    expect(event).not.toEqual(hit(2));
    expect(event).not.toEqual(new CustomEvent('miss', { detail: 1 }));
    expect(event.target).toEqual(sprite);
    expect(event).toMatchSnapshot();
  });
  test('fails on events', () => expect(hit('received')).toEqual(hit('expected')));
  test('fails on calls', () => {
    const listener = ${mocker}.fn();
    listener(hit('received'));
    expect(listener).toHaveBeenCalledWith(hit('expected'));
  });
  test('fails on targets', () => expect(new Sprite()).toEqual(Object.assign(new Sprite(), { name: 'villain' })));
  test('throws', () => (fail(), settle()));
  test('throws under fake timers', async () => {
    ${mocker}.useFakeTimers();
    fail();
    await settle();
    ${mocker}.useRealTimers();
  });
`;

/** One test that has to pass, and one that has to fail with a diff, for each kind of event that we make or touch. */
const kindTests = (mocker) => `
  // A wrapper has been dispatched already. The mixin's has its target as a field, as a plain object would.
  const dispatched = (event) => (event.target || new main.EventTarget().dispatchEvent(event), event);
  function heardOn(target, type) {
    let heard;
    target.addEventListener(type, (event) => (heard = event));
    target.dispatchEvent({ type });
    return heard;
  }
  const [Saved, OurSaved] = [helpers.defineEvent('saved'), helpers.defineEvent('saved', {}, main.CustomEvent)];
  const kinds = {
    Event: (text) => new main.Event(text),
    defined: (text) => new Saved(text),
    'a subclass of a defined class': ((Class) => (text) => new Class(text))(class extends Saved {}),
    'defined on our class': (text) => new OurSaved(text),
    "the host's": (text) => Object.assign(new Event('x'), { text }),
    compat: (text) => new compat.CustomEvent('x', { detail: text }),
    wrapped: (text) => heardOn(new compat.EventTarget(), text),
    'wrapped for a mixin': (text) => heardOn(compat.mixinEventTarget({}), text),
    web: (text) => new web.MessageEvent('x', { data: text }),
    input: (text) => new input.KeyboardEvent('x', { key: text }),
  };
  for (const [kind, create] of Object.entries(kinds)) {
    test('passes: ' + kind, () => {
      const listener = ${mocker}.fn();
      listener(dispatched(create('a')));
      expect(listener).toHaveBeenCalledWith(create('a'));
      expect(dispatched(create('a'))).toEqual(create('a'));
      expect(dispatched(create('a'))).not.toEqual(create('b'));
    });
    test('fails: ' + kind, () => expect(dispatched(create('left-one'))).toEqual(create('right-one')));
  }
`;
const kindCount = 10;
const entries = { main: '', compat: '/compat', helpers: '/helpers', web: '/web', input: '/input' };
const forEachEntry = (line) =>
  Object.entries(entries)
    .map(([name, subpath]) => line(name, `'event-target-tree${subpath}'`))
    .join('');

describe('test runners', () => {
  let app;
  before(() => {
    app = createApp();
    write(app, {
      'kinds.test.js': forEachEntry((name, path) => `const ${name} = require(${path});`) + kindTests('jest'),
      'kinds.test.mjs': forEachEntry((name, path) => `import * as ${name} from ${path};`) + kindTests('vi'),
    });
    write(app, {
      'jest.test.js': `const { CustomEvent, EventTarget } = require('event-target-tree'); ${tests('jest')}`,
      'vitest.test.mjs': `import { CustomEvent, EventTarget } from 'event-target-tree'; ${tests('vi')}`,
    });
  });

  function runTool(script, args, node = process.execPath) {
    const { status, stdout, stderr } = run(node, [join(tools, script), ...args], {
      cwd: app,
      env: { ...process.env, NO_COLOR: '1', CI: '' },
    });
    return { status, printed: stdout + stderr };
  }

  function expectReadable(printed) {
    expect(printed)
      .to.match(/- +"detail": "expected",\n\s*\+ +"detail": "received",/)
      .and.to.match(/- +"name": "villain",\n\s*\+ +"name": "hero",/);
    expect(printed).to.not.match(/call stack|must be an Event/);
  }

  for (const environment of ['node', 'jsdom']) {
    const config = JSON.stringify({
      rootDir: '.',
      transform: {},
      testEnvironment: createRequire(import.meta.url).resolve(`jest-environment-${environment}`),
    });
    const jest = (...args) => runTool('jest/bin/jest.js', ['--config', config, ...args, 'jest.test.js']);

    it(`jest, in its ${environment} environment`, () => {
      // The second run checks the snapshot that the first one wrote.
      jest('--updateSnapshot', '--testNamePattern=passes');
      const { printed } = jest('--ci', '--json', '--outputFile=results.json');
      const [{ assertionResults }] = JSON.parse(readFileSync(join(app, 'results.json'), 'utf8')).testResults;
      expect(assertionResults.map(({ status }) => status)).to.deep.equal(['passed', ...Array(5).fill('failed')]);
      for (const { failureMessages } of assertionResults.slice(-2)) {
        expect(failureMessages.join()).to.include('from the listener');
      }
      expectReadable(printed);
    });
  }

  it('vitest', () => {
    const vitest = (...args) => runTool('vitest/vitest.mjs', ['run', '--globals', 'vitest.test.mjs', ...args]);
    expect(['--update', '--no-color'].map((flag) => vitest('-t', 'passes', flag).status)).to.deep.equal([0, 0]);
    const { printed } = vitest('-t', 'fails');
    expect(printed).to.include('3 failed');
    expectReadable(printed);
    // It fails the run for an uncaught error, and names the test.
    for (const name of ['throws', 'throws under fake timers']) {
      const thrown = vitest('-t', `${name}$`);
      expect(thrown.status).to.equal(1);
      expect(thrown.printed).to.include('Error: from the listener').and.include(`"${name}"`);
    }
  });

  const kindRuns = {
    'jest 29': ['jest29/bin/jest.js', '--config={"transform":{}}', '--verbose', 'kinds.test.js'],
    'jest 30': ['jest/bin/jest.js', '--config={"transform":{}}', '--verbose', 'kinds.test.js'],
    "jest 30, with the export conditions of React Native's preset,": [
      'jest/bin/jest.js',
      '--config={"transform":{},"testEnvironmentOptions":{"customExportConditions":["require","react-native"]}}',
      '--verbose',
      'kinds.test.js',
    ],
    vitest: ['vitest/vitest.mjs', 'run', '--globals', '--reporter=verbose', 'kinds.test.mjs'],
  };
  for (const [runner, [script, ...args]] of Object.entries(kindRuns)) {
    for (const major of [20, 24]) {
      it(`${runner} compares and prints every kind of event, on Node ${major}`, () => {
        const { printed } = runTool(script, args, nodePath(major));
        const count = (pattern) => printed.match(pattern)?.length;
        expect([count(/✓.* passes: /g), count(/[✕×].* fails: /g)], printed).to.deep.equal([kindCount, kindCount]);
        expect(printed).to.not.match(/ERR_INVALID_THIS|call stack|must be an Event/);
        expect(printed.match(/^\s*\+ .*"left-one"/gm)).to.have.length.of.at.least(kindCount);
      });
    }
  }

  for (const name of ['chai4', 'chai5']) {
    it(name, async () => {
      const chai = await import(name);
      const { CustomEvent, EventTarget } = createRequire(join(app, 'index.js'))('event-target-tree');
      const event = new CustomEvent('hit', { detail: 1 });
      new EventTarget().dispatchEvent(event);
      chai.config.truncateThreshold = 0;
      expect(() => chai.expect(event).to.equal(1)).to.throw(/^expected CustomEvent { type: 'hit',.*detail: 1/);
    });
  }
});
