// The files that do not pass, and why. Names are those that wpt-runner gives: x.any.js is x.any.html.

export const expectedFailures = [
  ['needs the rules of HTML for disabled controls, and real input', /\/Event-dispatch-on-disabled-elements/],
  ['needs labels, details, navigation and handlers in markup', /\/(Event-dispatch-single-activation|Body-FrameSet-)/],
  [
    'needs initUIEvent, initMouseEvent and initKeyboardEvent, which /input leaves out',
    /\/Event-init-while-dispatching/,
  ],
  [
    'needs real input, focus or scrolling',
    /\/(scrolling\/|non-cancelable-when-passive\/|document-level-|Event-dispatch-redispatch|no-focus-events-|pointer-event-document-move)/,
  ],
  ['needs GamepadEvent', /\/Event-timestamp-high-resolution\.https/],
  ['needs layout, from which a browser works out offsetX', /\/mouse-event-retarget/],
  ['needs frames', /\/(EventListener-(incumbent-global-|addEventListener\.sub)|Event-timestamp-cross-realm-getter)/],
  [
    "reports an error to the listener's own realm, which a script cannot find",
    /\/(Event-dispatch-throwing-multiple-globals|EventListener-handleEvent-cross-realm)/,
  ],
  ['tests window.event, which we leave out', /events\/event-global/],
  ['tests the default passive value, which we leave out', /\/passive-by-default/],
  ['needs CSS animations and legacy vendor event names', /\/(webkit-|EventListener-invoke-legacy)/],
  ['is a crash test or a helper page, with no subtests', /-crash\.html|\/resources\//],
  [
    'two subtests expect the targets to be set or cleared when a related target leaves the path empty, which the standard does not do',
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
