// The web polyfill on a fetch that is older than signals. spec/integration/hosts runs the real one, of Chromium 64.
import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import sinon from 'sinon';
import { getEventListeners } from 'event-target-tree/helpers';
import { useWebPolyfill } from '../support/host-globals.mjs';

const noSignals = { AbortController: undefined, AbortSignal: undefined };

const outcomeOf = (promise) =>
  Promise.race([promise.catch((reason) => `rejected: ${reason}`), setImmediate('pending')]);

describe('the web polyfill, where it supplies AbortController', () => {
  const installOn = useWebPolyfill();

  it('leaves a fetch that takes signals', () => {
    class Request {
      constructor(url, { signal }) {
        this.signal = signal;
      }
    }
    expect(installOn({ ...noSignals, Request })).to.deep.equal(['AbortController', 'AbortSignal']);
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
      for (const args of [['url'], ['url', { signal: null }], ['url', { signal: {} }]]) {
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

    const reads = {
      ...Object.fromEntries(
        ['arrayBuffer', 'blob', 'json', 'text'].map((name) => [`${name}()`, (response) => response[name]()]),
      ),
      'a reader': (response) => response.body.getReader().read(),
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
    }
  });
});
