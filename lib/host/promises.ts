import { works } from './attempt';

let isKnownToWork = false;

/** It asks again until the answer is yes, since a polyfill of `Promise` may be loaded after the library. */
export function hasPromise(): boolean {
  isKnownToWork ||= works(() => new Promise(() => {}));
  return isKnownToWork;
}
