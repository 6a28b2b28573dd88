import { expect } from 'chai';
import { useWebPolyfill, withOwnState } from '../../support/host-globals.mjs';

const host = { DOMException };

describe('the web polyfill', () => {
  const installOn = useWebPolyfill();

  it("installs the class of the host's abort reasons as DOMException", () => {
    expect(installOn({ DOMException: undefined })).to.deep.equal(['DOMException']);
    expect(DOMException).to.equal(host.DOMException);
  });

  it('installs our DOMException where abort reasons are other errors', () => {
    const classes = withOwnState({ hasReasonFromStart: true });
    const { abort } = classes.AbortController.prototype;
    classes.AbortController.prototype.abort = function () {
      abort.call(this, new Error('AbortError'));
    };
    installOn({ ...classes, DOMException: undefined });
    expect(new DOMException('', 'AbortError')).to.include({ name: 'AbortError', code: 20 });
  });

  it('gives no codes to Error.prototype, when a DOMException has borrowed that', () => {
    function DOMException(message, name) {
      return Object.assign(new Error(message), { name });
    }
    DOMException.prototype = Error.prototype;
    const before = Reflect.ownKeys(Error.prototype);
    installOn({ DOMException });
    expect([Reflect.ownKeys(Error.prototype), DOMException.ABORT_ERR]).to.deep.equal([before, 20]);
  });
});
