// Web IDL names the functions of an attribute "get name" and "set name".
import { expect } from 'chai';
import * as main from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { defineEvent } from 'event-target-tree/helpers';
import * as input from 'event-target-tree/input';
import * as web from 'event-target-tree/web';
import { loadAbortController, useWebPolyfill } from '../support/host-globals.mjs';

/** The accessors of some objects, and of all that they inherit from, but for Node's own classes. */
function accessorsOf(objects) {
  const ofNode = [Object, Function, Error, Event, CustomEvent, EventTarget].map(({ prototype }) => prototype);
  const accessors = [];
  for (let holder of objects) {
    for (; holder && !ofNode.includes(holder); holder = Object.getPrototypeOf(holder)) {
      for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
        for (const kind of ['get', 'set']) {
          if (descriptor[kind]) accessors.push([`${kind} ${key}`, descriptor[kind].name]);
        }
      }
    }
  }
  return accessors;
}

function expectNamed(objects, ...some) {
  const accessors = accessorsOf(objects);
  expect(accessors.filter(([expected, name]) => name !== expected)).to.deep.equal([]);
  expect(accessors.map(([expected]) => expected)).to.include.members(some);
}

function received(target, event) {
  let got;
  target.addEventListener(event.type, (each) => (got = each));
  target.dispatchEvent(event);
  return got;
}

describe('each accessor is named after its attribute', () => {
  const installOn = useWebPolyfill();

  it('in the classes of every entry', () => {
    const classes = [main, compat, input, web].flatMap(Object.values).filter((value) => value.prototype);
    const objects = [new main.Event('x'), ...classes.map(({ prototype }) => prototype)];
    expectNamed(objects, 'get isTrusted', 'set returnValue', 'get focused', 'get clientX', 'set onabort', 'get code');
  });

  it('in on<type> attributes', () => {
    const [ours, compats] = [{}, {}];
    main.defineEventAttribute(ours, 'load');
    compat.defineEventAttribute(compats, 'open');
    const made = [compat.EventTarget('a'), compat.defineCustomEventTarget('b')].map(({ prototype }) => prototype);
    expectNamed([ours, compats, ...made], 'get onload', 'set onload', 'set onopen', 'get ona', 'set onb');
  });

  it("on the host's events, defined ones and compat's wrappers", () => {
    class Message {
      type = 'x';
      size = 1;
      reply() {}
    }
    const events = [
      received(new main.EventTarget(), new Event('x')),
      new (defineEvent('x'))(),
      received(new compat.EventTarget(), new Message()),
      received(compat.mixinEventTarget({}), { type: 'x' }),
    ];
    expectNamed(events, 'get composedPath', 'set size', 'get reply', 'set target');
  });

  it('in what the polyfill adds', () => {
    const fetch = Object.assign(() => {}, { Headers });
    installOn({ ...loadAbortController(), fetch, Request: class {}, CustomEvent: undefined });
    const { reason, onabort } = Object.getOwnPropertyDescriptors(AbortSignal.prototype);
    const added = Object.defineProperties({}, { reason, onabort: { set: onabort.set } });
    expectNamed([added, globalThis.fetch, Request.prototype], 'get reason', 'set onabort', 'get Headers', 'get signal');
    expect(Object.getOwnPropertyDescriptor(CustomEvent.prototype, 'detail').get.name).to.equal('get detail');
  });
});
