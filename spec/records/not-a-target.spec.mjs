import { expect } from 'chai';
import { EventTarget, getParent, mixinEventTarget } from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { scriptUnderTest } from '../support/builds.mjs';
import { realm } from '../support/realms.mjs';
import { buildUnderTest } from '../support/runner/builds.cjs';

describe('a target that is not ours', () => {
  it("points from the host's target to forwarding, and away from the mixin", () => {
    const { port1 } = new MessageChannel();
    expect(() => getParent(port1)).to.throw(TypeError, /MessagePort or a node cannot. Forward the events/);
    expect(() => getParent({})).to.throw(TypeError, /\(got object\)$/);
  });

  it('is not confused with a mixed-in prototype', () => {
    expect(() => getParent(mixinEventTarget(class {}).prototype)).to.throw(TypeError, '(got object)');
  });
});

describe("a global object that is one of the host's targets, as in a browser,", () => {
  beforeEach(() => Object.assign(globalThis, { dispatchEvent() {} }));
  afterEach(() => delete globalThis.dispatchEvent);
  const { addEventListener } = EventTarget.prototype;

  it('shows as a missing receiver of an unbound method', () => {
    expect(() => addEventListener('x', null)).to.throw(TypeError, 'call the method on its object');
  });

  it("shows as the host's when it is an argument, as any other receiver of the host's does", () => {
    expect(() => getParent(globalThis)).to.throw(TypeError, "or the host's");
    expect(() => addEventListener.call(new globalThis.EventTarget(), 'x', null)).to.throw(TypeError, "or the host's");
  });
});

describe("a user's own subclass of the global EventTarget", () => {
  it('is given the recipe', () => {
    expect(() => getParent(new (class extends globalThis.EventTarget {})())).to.throw(
      TypeError,
      /Your own class can extend mixinEventTarget\(class extends EventTarget \{\}\)/,
    );
  });
});

describe('an object that inherits our prototype, but whose constructor never ran,', () => {
  const causeAndCure = /constructor of EventTarget never ran\)\. .* mixinEventTarget$/;

  for (const [name, { prototype }] of Object.entries({ 'the main entry': EventTarget, compat: compat.EventTarget })) {
    it(`is told so, and the mixin mends it, for ${name}`, () => {
      const object = Object.create(prototype);
      expect(() => object.addEventListener('x', () => {})).to.throw(causeAndCure);
      expect(() => getParent(object)).to.throw(causeAndCure);
      expect(getParent(mixinEventTarget(object))).to.equal(null);
    });
  }

  it('is told so if it is the global object', () => {
    const run = realm(scriptUnderTest(''));
    run('Object.setPrototypeOf(globalThis, EventTargetTree.EventTarget.prototype);');
    for (const call of ['globalThis.addEventListener', 'addEventListener']) {
      expect(() => run(`${call}('x', null)`)).to.throw(causeAndCure);
    }
    // The engine itself refuses to call a real class.
    const refusal = buildUnderTest.startsWith('es5') ? /global object.* mixinEventTarget/ : /Class constructor/;
    expect(() => run('EventTargetTree.EventTarget.call(globalThis)')).to.throw(refusal);

    const target = run(`EventTargetTree.mixinEventTarget(globalThis);
      var heard;
      addEventListener('x', (event) => (heard = event.target));
      dispatchEvent(new EventTargetTree.Event('x'));
      heard;`);
    expect(target).to.equal(run('globalThis'));
  });
});
