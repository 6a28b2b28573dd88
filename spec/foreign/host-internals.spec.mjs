// What happens if a host changes the internals that lib/foreign/host-internals.ts looks for.
import { expect } from 'chai';
import { emit } from 'event-target-tree/helpers';
import { scriptOutput } from '../support/process.mjs';

describe("without a host's internals,", () => {
  it("an event that does not show Node's private symbol still reports the target of each dispatch", () => {
    const printed = scriptOutput(`
      const { getOwnPropertySymbols } = Object;
      const isHidden = (key) => String(key).includes('BeingDispatched');
      Object.getOwnPropertySymbols = (object) => getOwnPropertySymbols(object).filter((key) => !isHidden(key));
      const ours = Object.assign(new (require('event-target-tree').EventTarget)(), { name: 'ours' });
      const hosts = Object.assign(new EventTarget(), { name: 'hosts' });
      const event = new Event('x');
      const seen = [getOwnPropertySymbols(event).filter(isHidden).length];
      for (const target of [ours, hosts]) target.addEventListener('x', () => seen.push(event.currentTarget.name));
      for (const target of [hosts, ours, hosts, ours]) {
        target.dispatchEvent(event);
        seen.push(event.target.name);
      }
      console.log(seen.join());
    `);
    expect(printed).to.equal('1,hosts,hosts,ours,ours,hosts,hosts,ours,ours');
  });

  it("emit uses the global CustomEvent for a target whose impl is not what jsdom's is", () => {
    for (const implementation of [null, 1, {}, { _globalObject: 'gone' }]) {
      const target = Object.assign(new EventTarget(), { [Symbol('impl')]: implementation });
      let detail;
      target.addEventListener('x', (event) => ({ detail } = event));
      emit(target, 'x', 7);
      expect(detail).to.equal(7);
    }
  });
});
