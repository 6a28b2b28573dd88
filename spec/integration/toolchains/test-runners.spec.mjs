import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { expect } from 'chai';
import { codeBlocks } from '../../support/docs.mjs';
import { nodePath } from '../../support/install.mjs';
import { run } from '../../support/process.mjs';
import { createApp, currentTools, tools, write } from './apps.mjs';

const tests = (mocker) => `
  class Sprite extends EventTarget { name = 'hero'; }
  const hit = (detail) => new CustomEvent('hit', { detail });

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
`;

/** No test waits for its listener's error. */
const throwingTests = (mocker) => `
  function fail(message) {
    const target = new EventTarget();
    target.addEventListener('hit', () => { throw new Error(message); });
    target.dispatchEvent(new CustomEvent('hit'));
  }
  test('before', () => {});
  test('throws', () => fail('from the first listener'));
  test('between', () => {});
  test('throws under fake timers', () => {
    ${mocker}.useFakeTimers();
    fail('from the second listener');
    ${mocker}.useRealTimers();
  });
  test('after', () => {});
`;

/** `emit` on each kind of target of a DOM library whose classes are the globals. */
const emitTests = `
  import { MessageChannel } from 'node:worker_threads';
  import { emit } from 'event-target-tree/helpers';
  function detailHeardOn(target) {
    let detail;
    target.addEventListener('hit', (event) => (detail = event.detail));
    emit(target, 'hit', 7);
    return detail;
  }
  const template = Object.assign(document.createElement('template'), { innerHTML: '<p></p>' });
  test('the targets of the library', () => {
    const targets = [window, document, document.body, template.content.firstChild, new EventTarget(), new XMLHttpRequest()];
    expect(targets.map(detailHeardOn)).toEqual(targets.map(() => 7));
  });
  test("a port of Node's", () => {
    const { port1 } = new MessageChannel();
    expect(() => emit(port1, 'hit')).toThrow(/must be an instance of Event/);
    port1.close();
  });
`;

const [jestSetUp, vitestImports] = codeBlocks('docs/interop.md', 'js').filter((block) => block.includes('afterEach'));

const meantToThrow = codeBlocks('docs/interop.md', 'js').find((block) => block.includes('rejects'));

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
      'throwing.test.js': `const { CustomEvent, EventTarget } = require('event-target-tree'); ${throwingTests('jest')}`,
      'throwing.test.mjs': `import { CustomEvent, EventTarget } from 'event-target-tree'; ${throwingTests('vi')}`,
      'emit.test.mjs': emitTests,
      'modules.test.mjs': `
        import { jest } from '@jest/globals';
        import { CustomEvent, EventTarget } from 'event-target-tree';
        import { dispatchAndWait } from 'event-target-tree/helpers';
        ${throwingTests('jest')}
        test('equal', () => expect(new CustomEvent('hit')).toEqual(new CustomEvent('hit')));
        ${meantToThrow}`,
      'compat.test.js': "test('loads', () => expect(require('event-target-tree/compat').name).toBe('EventTarget'));",
      'set-up.js': jestSetUp,
      'set-up.mjs': jestSetUp.replace(/.*\n/, vitestImports),
      'with-set-up.config.mjs': "export default { test: { setupFiles: ['./set-up.mjs'] } };",
    });
  });

  function runTool(script, args, node = process.execPath, flags = []) {
    const { status, stdout, stderr } = run(node, [...flags, resolve(tools, script), ...args], {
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

  function readResults() {
    const [{ assertionResults }] = JSON.parse(readFileSync(join(app, 'results.json'), 'utf8')).testResults;
    rmSync(join(app, 'results.json'));
    return assertionResults.map(
      ({ status, failureMessages }) => failureMessages.join().match(/from the \w+/)?.[0] ?? status,
    );
  }
  const onlyThoseThatThrow = ['passed', 'from the first', 'passed', 'from the second', 'passed'];

  for (const environment of ['node', 'jsdom']) {
    const testEnvironment = createRequire(import.meta.url).resolve(`jest-environment-${environment}`);
    function jest(args, moreConfig, flags) {
      const config = JSON.stringify({ rootDir: '.', transform: {}, testEnvironment, ...moreConfig });
      return runTool(
        'jest/bin/jest.js',
        ['--config', config, '--json', '--outputFile=results.json', ...args],
        undefined,
        flags,
      );
    }

    it(`jest, in its ${environment} environment, takes ES modules, given the configuration in the docs`, () => {
      const documented = environment === 'jsdom' ? JSON.parse(codeBlocks('docs/interop.md', 'json')[0]) : {};
      const config = { ...documented, testMatch: ['**/modules.test.mjs'], setupFilesAfterEnv: ['./set-up.js'] };
      jest([], config, ['--experimental-vm-modules']);
      expect(readResults()).to.deep.equal([...onlyThoseThatThrow, 'passed', 'passed']);
    });

    it(`jest, in its ${environment} environment`, () => {
      // The second run checks the snapshot that the first one wrote.
      jest(['--updateSnapshot', '--testNamePattern=passes', 'jest.test.js']);
      const { printed } = jest(['--ci', 'jest.test.js']);
      expect(readResults()).to.deep.equal(['passed', 'failed', 'failed', 'failed']);
      expectReadable(printed);
    });

    it(`jest, in its ${environment} environment, fails only a test whose listener throws, given the set-up file`, () => {
      const { status, printed } = jest(['throwing.test.js']);
      expect([status, /from the \w+ listener/.test(printed)]).to.deep.equal([1, true]);
      jest(['throwing.test.js'], { setupFilesAfterEnv: ['./set-up.js'] });
      expect(readResults()).to.deep.equal(onlyThoseThatThrow);
    });
  }

  const vitests = {
    'vitest 3': [tools, 20, 'node'],
    'vitest 5': [currentTools, 26, 'node'],
    'vitest 5, with jsdom 31,': [currentTools, 26, 'jsdom'],
    'vitest 5, with happy-dom,': [currentTools, 26, 'happy-dom'],
  };
  for (const [name, [folder, major, environment]] of Object.entries(vitests)) {
    const options = ['--globals', '--environment', environment];
    const asJson = ['--reporter=json', '--outputFile=results.json'];
    const vitest = (...args) =>
      runTool(join(folder, 'vitest/vitest.mjs'), ['run', ...options, ...args], nodePath(major));

    it(`${name} compares and prints events`, () => {
      const statuses = ['--update', '--no-color'].map((flag) => vitest('vitest.test.mjs', '-t', 'passes', flag).status);
      expect(statuses).to.deep.equal([0, 0]);
      const { printed } = vitest('vitest.test.mjs', '-t', 'fails');
      expect(printed).to.include('3 failed');
      expectReadable(printed);
    });

    it(`${name} fails the run if a listener throws, and only that test given the set-up file`, () => {
      const { status, printed } = vitest('throwing.test.mjs');
      expect(status).to.equal(1);
      expect(printed).to.include('from the first listener').and.include('from the second listener');
      vitest('throwing.test.mjs', '--config=with-set-up.config.mjs', ...asJson);
      expect(readResults()).to.deep.equal(onlyThoseThatThrow);
    });

    if (environment === 'node') continue;
    it(`${name} takes the events of emit`, () => {
      const { printed } = vitest('emit.test.mjs');
      expect(printed).to.match(/Tests +2 passed/);
    });
  }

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
    'vitest 5': [join(currentTools, 'vitest/vitest.mjs'), 'run', '--globals', '--reporter=verbose', 'kinds.test.mjs'],
  };
  for (const [runner, [script, ...args]] of Object.entries(kindRuns)) {
    for (const major of script.startsWith(currentTools) ? [26] : [20, 24]) {
      it(`${runner} compares and prints every kind of event, on Node ${major}`, () => {
        const { printed } = runTool(script, args, nodePath(major));
        const count = (pattern) => printed.match(pattern)?.length;
        expect([count(/✓.* passes: /g), count(/[✕×].* fails: /g)], printed).to.deep.equal([kindCount, kindCount]);
        expect(printed).to.not.match(/ERR_INVALID_THIS|call stack|must be an Event/);
        expect(printed.match(/^\s*\+ .*"left-one"/gm)).to.have.length.of.at.least(kindCount);
      });
    }
  }

  it('jest 28, which knows "exports" but not "imports", loads compat', () => {
    const { status, printed } = runTool('jest28/bin/jest.js', ['--config={"transform":{}}', 'compat.test.js']);
    expect(status, printed).to.equal(0);
  });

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
