import { expect } from 'chai';
import * as main from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { defineEvent } from 'event-target-tree/helpers';
import * as input from 'event-target-tree/input';
import * as web from 'event-target-tree/web';
import { read } from '../support/builds.mjs';

const classes = Object.entries({ main, compat, input, web }).flatMap(([entry, exported]) =>
  Object.entries(exported)
    .filter(([name]) => /^[A-Z]/.test(name))
    .map(([name, Class]) => ({ entry, name, Class })),
);

function create({ name, Class }) {
  if (name === 'AbortSignal') return Class.abort();
  return name === 'InputRouter' ? new Class(new main.EventTarget()) : new Class('x');
}

/** The names on an instance and on the library's prototypes. The host's prototypes are not ours to answer for. */
function memberNames(instance) {
  const foreign = [Object, Error, Event, CustomEvent, EventTarget].map(({ prototype }) => prototype);
  const names = [];
  for (let holder = instance; !foreign.includes(holder); holder = Object.getPrototypeOf(holder)) {
    names.push(...Object.getOwnPropertyNames(holder));
  }
  return names;
}

describe('a subclass may have fields of any name that the declarations do not show, since', () => {
  const surface = read('spec/integration/types/surface.txt');
  const isDeclared = (name) => ['constructor', 'stack'].includes(name) || new RegExp(`\\b${name}\\b`).test(surface);
  // These come from mapped types, which the surface does not spell out.
  const isPosition = (name) => /^(layer|offset|page)[XY]$/.test(name);

  for (const each of [...classes, { entry: 'helpers', name: 'defineEvent', Class: defineEvent('x') }]) {
    it(`${each.name} of ${each.entry} has no hidden member with a name`, () => {
      const instance = create(each);
      expect(Object.getOwnPropertyNames(instance).filter((name) => !['isTrusted', 'stack'].includes(name))).to.be.empty;
      expect(memberNames(instance).filter((name) => !isDeclared(name) && !isPosition(name))).to.deep.equal([]);
    });
  }
});
