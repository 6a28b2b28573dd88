import { expect } from 'chai';
import { Event, EventTarget, defineEventAttribute, getParent, mixinEventTarget, setParent } from 'event-target-tree';
import { watch } from '../support/trees.mjs';

describe('mixinEventTarget', () => {
  function defineModel() {
    class Model extends Map {
      name = 'model';
    }
    expect(mixinEventTarget(Model)).to.equal(Model);
    return Model;
  }

  it('makes objects, functions and instances full members of a tree', () => {
    const Model = defineModel();
    const nodes = [
      mixinEventTarget({ name: 'object' }),
      mixinEventTarget({ arrow: () => {} }.arrow),
      new (class extends Model {})(),
    ];
    setParent(nodes[1], nodes[0]);
    setParent(nodes[2], nodes[1]);
    const log = watch(nodes);
    nodes[2].dispatchEvent(new Event('x'));
    expect(log).to.deep.equal(['object capturing', 'arrow capturing', 'model at-target', 'model at-target']);
    expect(Object.keys(nodes[0])).to.deep.equal(['name']);
  });

  it('gives each instance its own listeners and handlers, frozen or not', () => {
    const Model = defineModel();
    defineEventAttribute(Model.prototype, 'x');
    const models = [new Model(), new Model(), Object.freeze(new Model()), Object.freeze(new Model())];
    const heard = [];
    models.forEach((model, index) => {
      model.onx = () => heard.push(index);
    });
    models.forEach((model) => model.dispatchEvent(new Event('x')));
    expect(heard).to.deep.equal([0, 1, 2, 3]);
  });

  it('does not make targets of prototypes, heirs or copies', () => {
    const Model = defineModel();
    const used = new Model();
    getParent(used);
    const others = [
      Model.prototype,
      class extends Model {}.prototype,
      Object.create(new Model()),
      Object.create(used),
      { ...mixinEventTarget({}) },
    ];
    for (const other of others) expect(() => getParent(other)).to.throw(TypeError, '"child"');
  });

  const heritage = {
    'Object.create, with no constructor': (Base) => Object.create(Base.prototype),
    'the same, with defaults and methods': (Base) =>
      Object.assign(Object.create(Base.prototype), { size: 1, grow() {} }),
    'an instance': (Base) => new Base(),
  };
  const bases = { nothing: undefined, 'our prototype': EventTarget, "the host's prototype": globalThis.EventTarget };
  const rows = Object.entries(heritage).flatMap((way) => Object.entries(bases).map((base) => [...way, ...base]));
  for (const [way, inherit, inherited, Inherited] of rows) {
    it(`serves inheritance without classes, by ${way}, from a function that inherits ${inherited}`, () => {
      function Base() {
        this.name = 'base';
      }
      if (Inherited) Base.prototype = Object.create(Inherited.prototype);
      function Middle() {}
      function Sub() {}
      mixinEventTarget(Base);
      defineEventAttribute(Base.prototype, 'x');
      Middle.prototype = inherit(Base);
      Sub.prototype = Object.create(Middle.prototype);
      // A debugger may look at the prototype, which then passes for an instance.
      expect(Middle.prototype.onx).to.equal(null);
      const heard = [];
      const instances = [new Middle(), new Middle(), new Sub()];
      instances.forEach((instance, index) => instance.addEventListener('x', () => heard.push(index)));
      instances.forEach((instance) => instance.dispatchEvent(new Event('x')));
      expect(heard).to.deep.equal([0, 1, 2]);
    });
  }

  it('shares listeners between a sealed instance and its proxy, if it was mixed in before sealing', () => {
    const sealed = Object.seal(mixinEventTarget(new (defineModel())()));
    const log = watch([new Proxy(sealed, {})]);
    sealed.dispatchEvent(new Event('x'));
    expect(log).to.have.length(2);
  });

  it('keeps listeners when applied twice, and methods that were there', () => {
    const dispatchEvent = () => 'mine';
    expect(mixinEventTarget({ dispatchEvent }).dispatchEvent).to.equal(dispatchEvent);
    for (const target of [
      mixinEventTarget({ name: 't' }),
      new (mixinEventTarget(defineModel()))(),
      new (mixinEventTarget(class extends EventTarget {}))(),
    ]) {
      const log = watch([target]);
      mixinEventTarget(target).dispatchEvent(new Event('x'));
      expect(log).to.have.length(2);
    }
  });

  it('leaves alone what inherits the methods already', () => {
    class Plain extends EventTarget {}
    class Mixed extends defineModel() {}
    for (const value of [Plain, Mixed, new Plain()]) {
      expect(mixinEventTarget(value).prototype ?? value).to.not.have.own.property('addEventListener');
    }
  });

  it('keeps the override of a function that inherits our prototype', () => {
    function Node() {}
    Node.prototype = Object.assign(Object.create(EventTarget.prototype), { dispatchEvent: () => 'mine' });
    function Window() {}
    Window.prototype = Object.create(Node.prototype);
    const window = new (mixinEventTarget(Window))();
    expect([getParent(window), window.dispatchEvent()]).to.deep.equal([null, 'mine']);
  });

  it('leaves our own class, and a frozen subclass of it, as they are', () => {
    class Frozen extends EventTarget {}
    Object.freeze(Frozen.prototype);
    for (const Class of [EventTarget, Frozen]) {
      expect(getParent(new (mixinEventTarget(Class))())).to.equal(null);
      expect(() => getParent(Object.create(Class.prototype))).to.throw(TypeError, 'never ran');
    }
  });

  it('takes an object for an instance, whatever its `constructor` and `prototype` fields hold', () => {
    const instance = Object.assign(new (defineModel())(), { constructor: Map });
    const object = mixinEventTarget({ prototype: {} });
    expect([instance, object].map((target) => target.dispatchEvent(new Event('x')))).to.deep.equal([true, true]);
  });

  it('refuses what cannot be changed', () => {
    expect(() => mixinEventTarget(1)).to.throw(TypeError, '"object" must be an object');
    expect(() => mixinEventTarget(Object.freeze({}))).to.throw(TypeError, '"object" is not extensible');
  });
});
