// The signals of /web beside each host's own.
/* global EventTargetTree, EventTargetTreeWebPolyfill, gc, server */
import { expect } from 'chai';
import { modernScript, read } from '../../support/builds.mjs';
import { bun, chromium, deno, node, resultOn, workerd } from './runners.mjs';

const web = modernScript('/web');

const collecting = {
  'Node 18': node(18),
  'Node 20': node(20),
  'Node 22': node(22),
  'Node 24': node(24),
  'Node 26': node(26),
  Deno: deno,
  Bun: bun,
  Chromium: chromium,
};

/** Gives the kinds of source that were heard when listened to directly, and those heard through our any(). */
async function followAfterCollection() {
  const controller = new AbortController();
  const kept = [];
  const sources = {
    any: () => AbortSignal.any([controller.signal]),
    timeout: () => AbortSignal.timeout(80),
    request: () => new Request(server, { signal: controller.signal }).signal,
    keptRequest: () => kept[kept.push(new Request(server, { signal: controller.signal })) - 1].signal,
  };
  const heard = { directly: [], throughAny: [] };
  for (const [kind, create] of Object.entries(sources)) {
    create().addEventListener('abort', () => heard.directly.push(kind));
    EventTargetTree.AbortSignal.any([create()]).addEventListener('abort', () => heard.throughAny.push(kind));
  }
  const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay));
  for (let round = 0; round < 4; round++) {
    await sleep(0);
    gc();
  }
  controller.abort();
  for (
    let round = 0;
    round < 100 && !(heard.directly.includes('timeout') && heard.throughAny.includes('timeout'));
    round++
  ) {
    await sleep(20);
  }
  return { directly: heard.directly.sort(), throughAny: heard.throughAny.sort(), requests: kept.length };
}

describe("any() over the host's signals, after a garbage collection", () => {
  for (const [name, runner] of Object.entries(collecting)) {
    it(`hears all that a listener of the source does, on ${name}`, async () => {
      const { directly, throughAny } = await resultOn(runner, web, followAfterCollection);
      expect(throughAny).to.include.members(directly).and.include.members(['any', 'timeout', 'keptRequest']);
    });
  }
});

describe('with forced collections', () => {
  async function finalizeBesideAny() {
    const sleep = () => new Promise((resolve) => setTimeout(resolve));
    // Each source dies just after its dependent, while the clean-up for that is pending.
    for (let round = 0; round < 5; round++) {
      const sources = [new EventTargetTree.AbortController()];
      EventTargetTree.AbortSignal.any([sources[0].signal]);
      await sleep();
      gc();
      sources.pop();
      gc();
    }
    let isFinalized = false;
    globalThis.registry = new FinalizationRegistry(() => (isFinalized = true));
    globalThis.registry.register({}, 0);
    for (let round = 0; round < 50 && !isFinalized; round++) {
      await sleep();
      gc();
    }
    return isFinalized;
  }

  for (const major of [18, 20, 22]) {
    it(`any() leaves the program's own finalizers running, on Node ${major}`, async () => {
      expect(await resultOn(node(major), web, finalizeBesideAny)).to.equal(true);
    });
  }
});

/** What the host's fetch, addEventListener and any() make of a signal of /web. */
async function offerOurSignal() {
  async function outcome(use) {
    const controller = new EventTargetTree.AbortController();
    try {
      return (await use(controller.signal, () => controller.abort(new Error('why')))) ? 'obeys' : 'ignores';
    } catch (error) {
      return error instanceof TypeError ? 'refuses' : `throws ${error}`;
    }
  }
  return [
    await outcome(async (signal, abort) => {
      const fetching = fetch(`${server}hello`, { signal });
      abort();
      return fetching.then(
        () => false,
        (error) => error === signal.reason || Promise.reject(error),
      );
    }),
    await outcome((signal, abort) => {
      const target = new EventTarget();
      let isRemoved = true;
      target.addEventListener('x', () => (isRemoved = false), { signal });
      abort();
      target.dispatchEvent(new Event('x'));
      return isRemoved;
    }),
    await outcome((signal, abort) => {
      const dependent = AbortSignal.any([signal]);
      let hasFired = false;
      dependent.addEventListener('abort', () => (hasFired = true));
      abort();
      return hasFired;
    }),
  ];
}

/** Whether fetch works without a signal, and what it makes of the global controller's, once that is ours. */
async function fetchAfterForce() {
  EventTargetTreeWebPolyfill.install({ force: true });
  const text = await (await fetch(`${server}hello`)).text();
  const reason = new Error('why');
  try {
    await fetch(`${server}hello`, { signal: AbortSignal.abort(reason) });
    return [text, 'ignores'];
  } catch (error) {
    if (error === reason) return [text, 'obeys'];
    return [text, error instanceof TypeError ? 'refuses' : `throws ${error}`];
  }
}

describe('the table of hosts and our signals in docs/limits.md', () => {
  const rows = [...read('docs/limits.md').matchAll(/^\| (.+?) \| (obeys|ignores|refuses) \| (\w+) \| (\w+) \|$/gm)];

  for (const [name, runner] of Object.entries({ ...collecting, workerd: workerd() })) {
    const [, , ofFetch, ofTargets, ofAny] = rows.find(([, hosts]) => hosts.split(', ').includes(name)) ?? [];

    it(`is right about ${name}`, async () => {
      expect(await resultOn(runner, web, offerOurSignal)).to.deep.equal([ofFetch, ofTargets, ofAny]);
    });

    it(`tells what force does to the fetch of ${name}`, async () => {
      expect(await resultOn(runner, modernScript('/polyfill/web'), fetchAfterForce)).to.deep.equal(['hello', ofFetch]);
    });
  }
});
