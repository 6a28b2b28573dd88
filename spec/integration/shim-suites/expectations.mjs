// The tests that fail on compat, by a part of their title, with the cause. docs/limits.md names each departure.
const message = 'pins the wording of a message';

export const expectedFailures = {
  5: [["should throw a TypeError if 'this' is invalid", message]],
  6: [
    ['should throw a InvalidStateError if the given event is being used', message],
    ['the InvalidStateError should be a DOMException instance', message],
    [
      'should keep the added order: attr, normal, capture',
      'departs from the standard: capture listeners run first at the target',
    ],
    [
      'should keep the added order: normal, capture, attr',
      'departs from the standard: capture listeners run first at the target',
    ],
    [
      "'target' property should be the event target under dispatching",
      'departs from the standard: target stays set after a dispatch',
    ],
    [
      "'srcElement' property should be the event target under dispatching",
      'departs from the standard: target stays set after a dispatch',
    ],
    [
      'even if the argument is a native Event object',
      "departs from the standard: listeners get the host's event itself, not a wrapper",
    ],
    [
      "'EventTarget' class for-in should enumerate no property names in static",
      'pins an internal: in CommonJS the constructor carries the exports, as version 5 needs',
    ],
  ],
};
