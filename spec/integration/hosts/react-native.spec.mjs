// ky, axios and jotai on React Native's own set-up files and Hermes, without the web polyfill and with it.
import { expect } from 'chai';
import { codeBlocks } from '../../support/docs.mjs';
import { buildApp, runApp } from './react-native.mjs';

/** What works on each version without the polyfill, and so has to work with it. */
const working = {
  'ky gets': { ok: true },
  'ky aborts': 'AbortError',
  'ky times out': 'throws TimeoutError',
  'axios gets': { ok: true },
  'axios aborts': 'CanceledError',
  'axios aborts on fetch': 'CanceledError',
  'fetch aborts with a reason': 'AbortError',
  'open requests': 0,
  'jotai mounts': 'stored',
};

const modernSignals = {
  'calls on a WebSocket': 1,
  'calls on a signal': 0,
  'results of any() that fire after a collection': ['listener', 'handler'],
  'open requests after a timeout of ky': 0,
};

const [, documentedOptions] = /install\((.*)\)/.exec(codeBlocks('docs/runtimes.md', 'js')[0]);
const documentedSetUp = `({ manual }) => manual.install(${documentedOptions})`;

/** Builds the app before the suite's tests. The result gets the app and what it gives with each set-up. */
function useApp(name) {
  const runs = {};
  before(async () => {
    runs.app = await buildApp(name);
    runs.without = runApp(runs.app, () => {});
    runs.imported = runApp(runs.app, ({ web }) => web());
    runs.documented = runApp(runs.app, documentedSetUp);
  });

  it('keeps all that worked, with the set-up in the docs', () => {
    for (const results of [runs.without, runs.documented]) expect(results).to.deep.include(working);
  });

  it("differs only in sending jotai down a browser's path, when the polyfill is imported", () => {
    const withoutBytes = (results) => Object.entries(results).filter(([use]) => !use.startsWith('bytes'));
    expect(withoutBytes(runs.imported)).to.deep.equal(
      withoutBytes({ ...runs.documented, 'jotai mounts': 'throws TypeError' }),
    );
  });

  it('has the signal option, and an any() that is not lost', () => {
    expect(runs.documented).to.deep.include(modernSignals);
  });

  return runs;
}

describe('React Native 0.76, whose signals are those of abort-controller 3', () => {
  const runs = useApp('react-native76');

  it('rejects a fetch with our timeouts', () => {
    expect(runs.imported).to.include({
      'fetch times out': 'throws TimeoutError',
      'fetch times out through any()': 'throws TimeoutError',
    });
  });

  it('keeps under 300 bytes per request', () => {
    for (const library of ['ky', 'axios']) expect(runs.imported[`bytes per request of ${library}`]).to.be.below(300);
  });

  it('keeps as little where there is no WeakRef', () => {
    const results = runApp(runs.app, ({ manual }) => {
      delete globalThis.WeakRef;
      manual.install();
    });
    expect(results).to.deep.include(modernSignals);
    expect(results['bytes per request of ky']).to.be.below(300);
  });
});

describe('React Native 0.89, which has signals of its own', () => {
  const runs = useApp('react-native89');

  it('gives the same results, and keeps as much memory, as without the polyfill', () => {
    for (const [use, result] of Object.entries(runs.without)) {
      if (use.startsWith('bytes')) expect(runs.documented[use], use).to.be.closeTo(result, 100);
      else expect(runs.documented[use], use).to.deep.equal(result);
    }
  });
});
