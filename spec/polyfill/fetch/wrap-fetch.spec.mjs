// The web polyfill on a fetch that is older than signals. spec/integration/hosts runs the real one, of Chromium 64.
import { setImmediate, setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import sinon from 'sinon';
import { getEventListeners } from 'event-target-tree/helpers';
import { loadAbortController, useWebPolyfill } from '../../support/host-globals.mjs';

const noSignals = { AbortController: undefined, AbortSignal: undefined };

const outcomeOf = (promise) =>
  Promise.race([promise.catch((reason) => `rejected: ${reason}`), setImmediate('pending')]);

describe('the web polyfill, where it supplies AbortController', () => {
  const installOn = useWebPolyfill();

  it('leaves a Request that takes signals, and the errors of its fetch', async () => {
    class Request {
      constructor(url, { signal }) {
        this.signal = signal;
      }
    }
    const installed = installOn({ ...noSignals, Request, fetch: () => Promise.reject('its own') });
    expect(installed).to.deep.equal(['AbortController', 'AbortSignal', 'fetch']);
    expect(await outcomeOf(fetch('url', { signal: AbortSignal.abort('why') }))).to.equal('rejected: its own');
  });

  it('forwards the properties of the fetch that it wraps', () => {
    const key = Symbol('key');
    const hostFetch = Object.assign(() => {}, { Headers, [key]: 1, Promise: undefined });
    installOn({ ...noSignals, fetch: hostFetch });
    fetch.Promise = Promise;
    expect(fetch).to.not.equal(hostFetch);
    expect([{ ...fetch }, hostFetch.Promise]).to.deep.equal([{ Headers, [key]: 1, Promise }, Promise]);
  });

  it('lets a fetch that has no Request give its own error, but does not wait for one', async () => {
    const hostFetch = (url, { signal }) =>
      new Promise((_resolve, reject) => url === 'obeys' && signal.addEventListener('abort', () => reject('its own')));
    installOn({ ...noSignals, Request: undefined, fetch: hostFetch });
    const controller = new AbortController();
    const errors = ['obeys', 'ignores'].map((url) => fetch(url, { signal: controller.signal }).catch(String));
    controller.abort('why');
    expect(await Promise.all(errors)).to.deep.equal(['its own', 'why']);
  });

  it('wraps a fetch that has no Request', async () => {
    expect(installOn({ ...noSignals, Request: undefined, fetch: expect.fail }))
      .to.include('fetch')
      .and.not.include('Request');
    expect(await outcomeOf(fetch('url', { signal: AbortSignal.abort('why') }))).to.equal('rejected: why');
  });

  describe('and fetch ignores signals', () => {
    let hostFetch, answer, controller, signal, installed;
    beforeEach(() => {
      class Request {
        constructor(input) {
          this.url = input.url ?? input;
        }
        clone() {
          return new Request(this);
        }
      }
      hostFetch = sinon.spy(() => new Promise((resolve, reject) => (answer = { resolve, reject })));
      installed = installOn({ ...noSignals, Request, fetch: hostFetch });
      controller = new AbortController();
      ({ signal } = controller);
    });

    it('says so, and wraps it once', () => {
      expect([installed.slice(-2), installOn({})]).to.deep.equal([['fetch', 'Request'], []]);
    });

    it('passes on a call without a signal as it is', () => {
      for (const args of [['url'], [new Request('url').clone()], ['url', { signal: null }], ['url', { signal: {} }]]) {
        expect(fetch(...args)).to.equal(hostFetch.lastCall.returnValue);
        expect(hostFetch.lastCall.args).to.have.ordered.members(args);
      }
    });

    it("settles as the host's does, and then leaves the signal", async () => {
      const response = new Response('text');
      const fulfilled = fetch('url', { signal });
      answer.resolve(response);
      const rejected = fetch('url', { signal });
      answer.reject('offline');
      expect(await outcomeOf(rejected)).to.equal('rejected: offline');
      expect(await fulfilled).to.equal(response);
      expect(await response.text()).to.equal('text');
      await setImmediate();
      expect(getEventListeners(signal)).to.deep.equal([]);
    });

    it('rejects with the reason, and cancels the body that arrives later', async () => {
      const fetching = fetch('url', { signal });
      controller.abort('why');
      expect(await outcomeOf(fetching)).to.equal('rejected: why');
      const cancel = sinon.spy();
      answer.resolve(new Response(new ReadableStream({ cancel })));
      await setImmediate();
      expect(cancel.callCount).to.equal(1);
    });

    it('does not start once the signal has aborted', async () => {
      controller.abort('why');
      for (const args of [['url', { signal }], [new Request('url', { signal })]]) {
        expect(await outcomeOf(fetch(...args))).to.equal('rejected: why');
      }
      expect(hostFetch.callCount).to.equal(0);
    });

    it('obeys the signal of a Request and of its copies, unless it is overridden', async () => {
      class Sub extends Request {}
      const request = new Sub('url', { signal });
      const obeying = [request, request.clone(), new Request(request)].map((each) => fetch(each));
      const overridden = [fetch(request, { signal: null }), fetch(new Request(request, { signal: null }).clone())];
      controller.abort('why');
      expect(await Promise.all([...obeying, ...overridden].map(outcomeOf))).to.deep.equal([
        ...Array(3).fill('rejected: why'),
        ...Array(2).fill('pending'),
      ]);
      expect(request).to.be.instanceOf(Sub).and.include({ url: 'url' });
      expect(request.signal.reason).to.equal('why');
    });

    it('gives a Request without a signal one that is not aborted', () => {
      const request = new Request('url');
      expect(request.signal).to.be.instanceOf(AbortSignal).and.equal(request.signal).and.include({ aborted: false });
      expect(() => Request('url')).to.throw(TypeError, 'with new');
    });

    it('gives a Request a signal that depends on the given one', () => {
      const [request, log] = [new Request('url', { signal }), []];
      signal.onabort = () => log.push('given');
      request.signal.onabort = () => log.push(request.signal.reason);
      controller.abort('why');
      expect(log).to.deep.equal(['given', 'why']);
    });

    function respond(source) {
      const fetching = fetch('url', { signal });
      answer.resolve(new Response(new ReadableStream(source)));
      return fetching;
    }

    it('reads a body of several chunks, once', async () => {
      const chunks = [[0x22, 0xc3], [0xa9], [0x22]].map((bytes) => new Uint8Array(bytes));
      const response = await respond({
        start(stream) {
          for (const chunk of chunks) stream.enqueue(chunk);
          stream.close();
        },
      });
      const branches = response.clone().body.tee();
      expect(await response.json()).to.equal('é');
      expect(await response.text().catch((error) => error)).to.be.instanceOf(TypeError);
      for (const branch of branches) expect(await new Response(branch).text()).to.equal('"é"');
    });

    it('passes on the canceling of a pipe, and leaves to the host one that must not cancel', async () => {
      const cancel = sinon.spy();
      const { body } = await respond({ pull: (stream) => stream.enqueue(new Uint8Array(1)), cancel });
      const failing = () => new WritableStream({ write: () => Promise.reject('full') });
      await body.pipeTo(failing(), { preventCancel: true }).catch(String);
      expect([body.locked, cancel.callCount]).to.deep.equal([false, 0]);
      await body.pipeTo(failing()).catch(String);
      expect(cancel.args).to.deep.equal([['full']]);
    });

    it('clones a response after an abort, and rejects the reading of each clone', async () => {
      const fetching = fetch('url', { signal });
      answer.resolve(new Response(new ReadableStream(), { status: 201, headers: { name: 'value' } }));
      const response = await fetching;
      controller.abort('why');
      for (const copy of [response.clone(), response.clone().clone()]) {
        expect([copy.status, copy.headers.get('name')]).to.deep.equal([201, 'value']);
        expect(await outcomeOf(copy.text())).to.equal('rejected: why');
      }
    });

    it('does not clone a response that was read in part', async () => {
      const response = await respond({ start: (stream) => stream.enqueue(new Uint8Array(1)) });
      const reader = response.body.getReader();
      await reader.read();
      reader.releaseLock();
      await setImmediate();
      controller.abort();
      expect(() => response.clone()).to.throw(TypeError);
    });

    it('leaves a body alone once a reader has reached its end', async () => {
      const { body } = await respond({ start: (stream) => stream.close() });
      const reader = body.getReader();
      await reader.read();
      controller.abort();
      expect(await reader.read()).to.include({ done: true });
      reader.releaseLock();
      expect([await body.getReader().closed, body.locked]).to.deep.equal([undefined, true]);
    });

    it('cancels the latest 32 bodies that nobody reads, and keeps no more', async () => {
      const canceled = [];
      for (let index = 0; index < 34; index++) await respond({ cancel: () => void canceled.push(index) });
      controller.abort();
      await setImmediate();
      expect(canceled).to.deep.equal(Array.from({ length: 32 }, (_, index) => index + 2));
    });

    const reads = {
      ...Object.fromEntries(
        ['arrayBuffer', 'blob', 'json', 'text'].map((name) => [`${name}()`, (response) => response[name]()]),
      ),
      'a reader': (response) => response.body.getReader().read(),
      "a reader's closed": (response) => response.body.getReader().closed,
      'a pipe': (response) => response.body.pipeTo(new WritableStream()),
      'a transform': (response) => response.body.pipeThrough(new TransformStream()).getReader().read(),
      'a branch': (response) => response.body.tee()[0].getReader().read(),
      "a clone's text()": (response) => response.clone().text(),
      'a reader, after a clone was made': (response) => response.clone() && response.body.getReader().read(),
    };
    for (const [name, read] of Object.entries(reads)) {
      it(`rejects a body that is being read by ${name}`, async () => {
        const fetching = fetch('url', { signal });
        answer.resolve(new Response(new ReadableStream()));
        const reading = read(await fetching);
        expect(await outcomeOf(reading)).to.equal('pending');
        controller.abort('why');
        expect(await outcomeOf(reading)).to.equal('rejected: why');
      });

      it(`cancels a body that is being read by ${name}`, async () => {
        const cancel = sinon.spy();
        const reading = outcomeOf(read(await respond({ cancel })));
        controller.abort();
        await reading;
        await setImmediate();
        expect(cancel.callCount).to.equal(1);
      });
    }
  });
});

describe('the web polyfill, where the host has AbortController', () => {
  const installOn = useWebPolyfill();
  const never = () => new Promise(() => {});

  it('wraps a fetch whose Request ignores signals', async () => {
    expect(installOn({ Request: class {}, fetch: never })).to.deep.equal(['fetch', 'Request']);
    const controller = new AbortController();
    const fetching = fetch(new Request('url', { signal: controller.signal }));
    controller.abort('why');
    expect(await outcomeOf(fetching)).to.equal('rejected: why');
  });

  it("asks a fetch's own Request, and leaves the global one", () => {
    expect(installOn({ fetch: Object.assign(() => {}, { Request: class {} }) })).to.deep.equal(['fetch']);
  });

  it('leaves a fetch that has no Request', () => {
    expect(installOn({ Request: undefined, fetch: never })).to.deep.equal([]);
  });

  describe('but no timeout(), and a fetch that knows no reasons', () => {
    /** Its path says whether it is the response or the body that never arrives. */
    function hostFetch(path, { signal }) {
      const aborted = new Promise((_resolve, reject) => {
        signal.addEventListener('abort', () => reject(new DOMException('', 'AbortError')));
      });
      if (path === 'response') return aborted;
      return Promise.resolve(new Response(new ReadableStream({ pull: () => aborted })));
    }
    const requests = [
      (signal) => fetch('response', { signal }),
      async (signal) => (await fetch('body', { signal })).clone().text(),
      async (signal) => (await fetch('body', { signal })).body.getReader().read(),
    ];
    async function errorsOf(signal, abort) {
      const errors = requests.map((request) => request(signal).catch(({ name }) => name));
      await setTimeout(20);
      abort?.();
      return [...new Set(await Promise.all(errors))];
    }
    beforeEach(() => void installOn({ ...loadAbortController(), fetch: hostFetch }));

    it('rejects with our timeouts, also through any()', async () => {
      expect(await errorsOf(AbortSignal.timeout(1))).to.deep.equal(['TimeoutError']);
      expect(await errorsOf(AbortSignal.any([AbortSignal.timeout(1)]))).to.deep.equal(['TimeoutError']);
    });

    it("keeps the host's error for any other reason", async () => {
      for (const reason of ['why', Object.assign(new Error(), { name: 'TimeoutError' })]) {
        const controller = new AbortController();
        expect(await errorsOf(controller.signal, () => controller.abort(reason))).to.deep.equal(['AbortError']);
      }
    });

    it('wraps a fetch that comes later, when it is installed again', async () => {
      expect([installOn({ fetch: hostFetch }), installOn({})]).to.deep.equal([['fetch'], []]);
      expect(await errorsOf(AbortSignal.timeout(1))).to.deep.equal(['TimeoutError']);
    });

    it("returns what a test's stub does", () => {
      installOn({ fetch: () => 'stub' });
      expect(fetch('url', { signal: new AbortController().signal })).to.equal('stub');
    });
  });
});
