// The files that do not pass, and why. Names are those that wpt-runner gives: x.any.js is x.any.html.

export const expectedFailures = [
  [
    'needs form controls and their activation behavior',
    /\/Event-dispatch-(click|detached-input-and-change|on-disabled-elements)\.html/,
  ],
  [
    'needs UI event classes',
    /\/Event-(init-while-dispatching|subclasses-constructors|timestamp-high-resolution(\.https)?)\.html/,
  ],
  [
    'needs real input, focus or scrolling',
    /\/(scrolling\/|document-level-|Event-dispatch-redispatch|shadow-relatedTarget)/,
  ],
  ['needs frames', /\/(EventListener-(incumbent-global-|addEventListener\.sub)|event-global-extra\.window)/],
  ['needs window.event', /\/(event-global|Event-stopPropagation-cancel-bubbling)\.html/],
  ['needs CSS animations and legacy vendor event names', /\/(webkit-|EventListener-invoke-legacy)/],
  [
    "needs a browser's coarsened clock: timeStamp is as fine as the host's performance.now()",
    /\/Event-timestamp-safe-resolution/,
  ],
  ['is a crash test or a helper page, with no subtests', /-crash\.html|\/resources\//],
  [
    'one subtest needs checkbox activation; two expect the targets to be set or cleared when a related target leaves the path empty, which the standard does not do',
    /\/relatedTarget\.window/,
  ],
];

/** Files that dispatch and pass, but would with any dispatch. They are not counted. */
export const indifferent = [
  ['asserts only that form controls do not change', /\/Event-dispatch-click\.tentative/],
  [
    'asserts only inside a listener, and not that the listener ran',
    /\/(CustomEvent\.html|legacy-pre-activation-behavior)/,
  ],
];

export const reasonFor = (list, file) => list.find(([, pattern]) => pattern.test(file))?.[0];
