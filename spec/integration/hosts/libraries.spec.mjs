// Real libraries, unchanged, without the web polyfill and with it. They choose their code by the globals that they find.
/* global axios, gc, ky, server, shaka */
import { expect } from 'chai';
import { modernScript, modernScriptForChromium64 } from '../../support/builds.mjs';
import * as libraries from './libraries.mjs';
import { node, oldChromium, openRequests, resultOn } from './runners.mjs';

const polyfill = modernScriptForChromium64('/polyfill/web');

async function withoutAndWith(runner, library, use) {
  const run = (load) => resultOn(runner, `global.openRequests = ${openRequests};\n${load}\n${library}`, use);
  return { without: await run(''), with: await run(polyfill) };
}

describe('on Chromium 64', () => {
  /** A browser has six connections to an origin, so the last request hangs if the aborted ones stay open. */
  async function useShaka() {
    const { NetworkingEngine, HttpFetchPlugin } = shaka.net;
    const engine = new NetworkingEngine();
    const request = (path) =>
      engine.request(
        NetworkingEngine.RequestType.SEGMENT,
        NetworkingEngine.makeRequest([location.origin + server + path], NetworkingEngine.defaultRetryParameters()),
      );
    const codes = [];
    for (let count = 0; count < 6; count++) {
      const operation = request('endless?shaka');
      const outcome = operation.promise.catch((error) => error.code);
      await self.openRequests('shaka', 1);
      await new Promise((resolve) => setTimeout(resolve, 50));
      operation.abort();
      codes.push((await outcome) === shaka.util.Error.Code.OPERATION_ABORTED);
      const open = await self.openRequests('shaka', 0);
      if (open > 0) return { open };
    }
    const { data } = await request('hello').promise;
    return { usesFetch: HttpFetchPlugin.isSupported(), codes, open: 0, next: new TextDecoder().decode(data) };
  }

  it('Shaka Player changes to fetch, and its aborts still close their connections', async () => {
    const results = { codes: Array(6).fill(true), open: 0, next: 'hello' };
    expect(await withoutAndWith(oldChromium(64), libraries.shakaPlayer, useShaka)).to.deep.equal({
      without: { ...results, usesFetch: false },
      with: { ...results, usesFetch: true },
    });
  });

  async function useAxios() {
    const { token, cancel } = axios.CancelToken.source();
    const outcome = axios(`${server}endless?axios`, { cancelToken: token }).catch((error) => error.name);
    await self.openRequests('axios', 1);
    cancel();
    return [(await axios(`${server}json`)).data, await outcome, await self.openRequests('axios', 0)];
  }

  it('axios gives the same results', async () => {
    const results = [{ é: 1 }, 'CanceledError', 0];
    expect(await withoutAndWith(oldChromium(64), libraries.axios, useAxios)).to.deep.equal({
      without: results,
      with: results,
    });
  });
});

describe('on Chromium 79', () => {
  async function useKy() {
    const controller = new AbortController();
    const { signal } = controller;
    const outcome = ky(`${server}endless?ky`, { signal })
      .text()
      .catch((error) => error.name);
    await self.openRequests('ky', 1);
    const json = await ky(`${server}json`, { signal }).json();
    controller.abort('why');
    return [json, await outcome, await self.openRequests('ky', 0)];
  }

  it('ky gives the same results', async () => {
    const results = [{ é: 1 }, 'AbortError', 0];
    expect(await withoutAndWith(oldChromium(79), libraries.ky, useKy)).to.deep.equal({
      without: results,
      with: results,
    });
  });
});

describe('on Node 16, whose own code may listen to a signal unseen, a result of any()', () => {
  /** As ky does for each request. */
  async function keepResults() {
    const controller = new AbortController();
    async function heapUsed() {
      await new Promise((resolve) => setTimeout(resolve));
      gc();
      return process.memoryUsage().heapUsed;
    }
    const create = () => AbortSignal.any([controller.signal, new AbortController().signal]);
    const waiting = globalThis.require('timers/promises').setTimeout(5000, 'not aborted', { signal: create() });
    const before = await heapUsed();
    for (let count = 0; count < 5000; count++) create();
    const bytes = Math.round(((await heapUsed()) - before) / 5000);
    controller.abort();
    return { bytes, outcome: await waiting.catch((error) => error.name) };
  }

  it('is kept, at the cost that the docs give', async () => {
    const { bytes, outcome } = await resultOn(node(16), modernScript('/polyfill/web'), keepResults);
    expect(outcome).to.equal('AbortError');
    expect(bytes).to.be.within(1000, 4000);
  });
});
