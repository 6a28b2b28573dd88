// What the specs of on, once and iterate share.
import { getEventListeners as hostListeners } from 'node:events';
import { expect } from 'chai';
import * as library from 'event-target-tree';
import { getEventListeners } from 'event-target-tree/helpers';

/** Each `setUp` gives a new target and signal, a way to dispatch "x", and a count of the listeners left on the two. */
export const kindsOfTarget = [
  ['our', library, getEventListeners],
  ["the host's", globalThis, hostListeners],
].map(([name, host, listenersOf]) => ({
  name,
  setUp() {
    const [target, controller] = [new host.EventTarget(), new AbortController()];
    const { signal } = controller;
    const fire = (...details) =>
      details.forEach((detail) => target.dispatchEvent(new host.CustomEvent('x', { detail })));
    const leftOver = () => listenersOf(target, 'x').length + hostListeners(signal, 'abort').length;
    return { target, controller, signal, fire, leftOver };
  },
}));

export const rejection = (promise) =>
  promise.then(
    () => expect.fail('it resolved'),
    (error) => error,
  );
