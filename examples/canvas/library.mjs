// A worker has no import map. With a bundler, import these from 'event-target-tree' and 'event-target-tree/input'.
export { Event, EventTarget, defaultAction, getTheParent } from '../../dist/esm/index.mjs';
export { InputRouter, observeInput } from '../../dist/esm/input/index.mjs';
