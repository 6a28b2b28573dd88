// The error of a fetch that knows no reasons. spec/integration/hosts/abort-errors.spec.mjs has the real hosts.
import { expect } from 'chai';
import { loadAbortController, useWebPolyfill } from '../../support/host-globals.mjs';

const named = (name, fields) => Object.assign(new Error('from the host'), { name, ...fields });

describe('a wrapped fetch that rejects', () => {
  const installOn = useWebPolyfill();

  /** For each error of the host's: what a timeout gives, and what any other abort does. */
  const failures = {
    'with a DOMException': [new DOMException('', 'AbortError'), 'the reason', 'its own'],
    'with an imitation of one': [named('AbortError'), 'the reason', 'a new AbortError 20: from the host'],
    "with an AbortError that has node-fetch's type": [
      named('AbortError', { type: 'aborted' }),
      'the reason',
      'its own',
    ],
    'with a plain Error': [new Error('canceled'), 'the reason', 'its own'],
    'with a string': ['canceled', 'the reason', 'its own'],
    'with a network failure': [new TypeError('offline'), 'its own', 'its own'],
  };
  const timeouts = [new DOMException('slow', 'TimeoutError')];
  const others = [undefined, null, 'why', new Error(), named('TimeoutError'), new DOMException('', 'NotFoundError')];

  for (const [name, [failure, afterTimeout, afterOther]] of Object.entries(failures)) {
    it(`${name} gives ${afterTimeout} for a timeout, and otherwise ${afterOther}`, async () => {
      installOn({ ...loadAbortController(), fetch: () => Promise.reject(failure) });
      async function outcomeWith(signal) {
        const error = await fetch('url', { signal }).catch((thrown) => thrown);
        if (error === failure) return 'its own';
        if (error === signal.reason) return 'the reason';
        return error instanceof DOMException && `a new ${error.name} ${error.code}: ${error.message}`;
      }
      for (const reason of timeouts) expect(await outcomeWith(AbortSignal.abort(reason))).to.equal(afterTimeout);
      for (const reason of others) expect(await outcomeWith(AbortSignal.abort(reason))).to.equal(afterOther);
      expect(await outcomeWith(new AbortController().signal)).to.equal('its own');
    });
  }

  it('with the reason itself keeps it', async () => {
    installOn({ ...loadAbortController(), fetch: (_url, { signal }) => Promise.reject(signal.reason) });
    const reason = named('AbortError');
    expect(await fetch('url', { signal: AbortSignal.abort(reason) }).catch((error) => error)).to.equal(reason);
  });
});
