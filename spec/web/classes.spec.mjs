import { inspect, types } from 'node:util';
import { expect } from 'chai';
import { Event, EventTarget, setParent } from 'event-target-tree';
import { CloseEvent, ErrorEvent, MessageEvent, ProgressEvent } from 'event-target-tree/web';
import * as web from 'event-target-tree/web';
import { scriptUnderTest } from '../support/builds.mjs';
import { realm } from '../support/realms.mjs';

describe('DOMException', () => {
  it("is the host's class, as are the reasons of our signals and the errors that we throw", () => {
    expect(web.DOMException).to.equal(globalThis.DOMException);
    expect(web.AbortSignal.abort().reason).to.be.instanceOf(globalThis.DOMException);
    const target = new EventTarget();
    expect(() => setParent(target, target)).to.throw(web.DOMException);
  });

  it("is ours if the host's lacks a name or a code", () => {
    for (const DOMException of [
      class {},
      class {
        name = 'AbortError';
      },
    ]) {
      const run = realm(scriptUnderTest('/web'), { DOMException });
      expect(run('var { reason } = EventTargetTree.AbortSignal.abort(); reason.code')).to.equal(20);
      expect(run('reason instanceof EventTargetTree.DOMException')).to.equal(true);
    }
  });
});

describe('the DOMException of a host that has none', () => {
  const run = realm(scriptUnderTest('/web'));
  const { DOMException } = run('EventTargetTree');

  it('leaves the limit of stack traces as it was', () => {
    expect(run('Error.stackTraceLimit = 7; new EventTargetTree.DOMException(); Error.stackTraceLimit')).to.equal(7);
  });

  it("has the codes and the constants of the host's", () => {
    const constants = Object.keys(globalThis.DOMException).filter((name) => name.endsWith('_ERR'));
    expect(Object.keys(DOMException)).to.deep.equal(constants);
    for (const name of constants) expect(new DOMException()[name]).to.equal(globalThis.DOMException[name]);
    const names = `IndexSize HierarchyRequest WrongDocument InvalidCharacter NoModificationAllowed NotFound NotSupported
      InUseAttribute InvalidState Syntax InvalidModification Namespace InvalidAccess TypeMismatch Security Network Abort
      URLMismatch QuotaExceeded Timeout InvalidNodeType DataClone Encoding`
      .split(/\s+/)
      .map((name) => `${name}Error`);
    for (const name of [...names, 'undefined', 'constructor', '']) {
      expect(new DOMException('', name).code, name).to.equal(new globalThis.DOMException('', name).code);
    }
  });

  it('is a real error that can be subclassed, and prints as one', () => {
    class Late extends DOMException {}
    const error = new Late(null, 'TimeoutError');
    expect([
      error instanceof Late,
      types.isNativeError(error),
      String(error),
      String(new DOMException()),
    ]).to.deep.equal([true, true, 'TimeoutError: null', 'Error']);
    expect(inspect(error)).to.match(/TimeoutError.*null\n +at .*classes\.spec/s);
    expect(Object.keys(error)).to.deep.equal([]);
    for (const misuse of [() => DOMException(), () => new DOMException(Symbol()), () => DOMException.prototype.name]) {
      expect(misuse).to.throw(run('TypeError'));
    }
  });
});

describe('the companion events', () => {
  const port = { postMessage() {} };
  const cases = [
    [
      ErrorEvent,
      {
        colno: [0, -1, 2 ** 32 - 1],
        error: [undefined, null, null],
        filename: ['', 'a\ud800', 'a\ufffd'],
        lineno: [0, '3', 3],
        message: ['', null, 'null'],
      },
    ],
    [CloseEvent, { code: [0, 65537, 1], reason: ['', '😀\udc00', '😀\ufffd'], wasClean: [false, 1, true] }],
    [ProgressEvent, { lengthComputable: [false, 'yes', true], loaded: [0, '1.5', 1.5], total: [0, null, 0] }],
    [
      MessageEvent,
      {
        data: [null, 0, 0],
        lastEventId: ['', 7, '7'],
        origin: ['', 'o', 'o'],
        ports: [[], new Set([port]), [port]],
        source: [null, port, port],
      },
    ],
  ];
  for (const [Class, members] of cases) {
    const column = (index) =>
      Object.fromEntries(Object.entries(members).map(([name, values]) => [name, values[index]]));

    it(`${Class.name} has its defaults, and converts its members in order`, () => {
      const reads = [];
      const given = new Class('x', new Proxy(column(1), { get: (init, name) => (reads.push(name), init[name]) }));
      expect(new Class('x', null)).to.be.instanceOf(Event).and.deep.include(column(0));
      expect(given).to.deep.include(column(2));
      expect(reads).to.deep.equal(['bubbles', 'cancelable', 'composed', ...Object.keys(members)]);
      expect(() => new Class()).to.throw(TypeError, `${Class.name} requires "type"`);
      expect(() => Reflect.get(Class.prototype, Object.keys(members)[0], new Event('x'))).to.throw(
        TypeError,
        Class.name,
      );
    });
  }

  it('name a member that is wrong', () => {
    expect(() => new ProgressEvent('x', { total: Infinity })).to.throw(
      TypeError,
      '"total" must be a finite number (got Infinity)',
    );
    expect(() => new MessageEvent('x', { ports: null })).to.throw(TypeError, '"ports"');
    expect(() => new MessageEvent('x', { source: {} })).to.throw(TypeError, '"source"');
  });

  it('initMessageEvent resets the event, except during a dispatch or with a wrong argument', () => {
    const [target, event] = [new EventTarget(), new MessageEvent('x', { data: 1, origin: 'o' })];
    target.addEventListener('x', () => event.initMessageEvent('y', true, true, 2));
    target.dispatchEvent(event);
    expect(() => event.initMessageEvent('y', true, true, 2, '', '', null, 5)).to.throw(TypeError, '"ports"');
    expect(event).to.include({ type: 'x', data: 1, ports: event.ports });
    event.initMessageEvent('y', true, false, 3);
    expect(event).to.include({ type: 'y', bubbles: true, data: 3, origin: '', target: null });
    expect(event.ports).to.be.frozen;
  });
});

describe("Node's AbortSignal.any", () => {
  it('refuses our signal, whose abort it would miss', () => {
    const { signal } = new web.AbortController();
    expect(() => AbortSignal.any([signal])).to.throw(TypeError, 'event-target-tree/web');
  });
});
