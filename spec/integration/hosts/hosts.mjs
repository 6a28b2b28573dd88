// The table of hosts.
//   before, after: other scripts, which are loaded around the polyfill.
//   groups: the prefixes of the further uses that the host can run.
//   gaps: the uses that do not give the standard's result even with the polyfill. A run fails if one of them does.
//   bundleModern: makes the script of the modern build, for a host that needs its syntax lowered.
//   isComplete: in place of `gaps`, for a host whose version is not pinned, and where the polyfill has nothing to do.
import { modernScriptForChromium64 } from '../../support/builds.mjs';
import * as libraries from './libraries.mjs';
import { chromium, hermes, node, oldChromium, oldChromiumWorker, phantomjs, workerd } from './runners.mjs';

const browser = ['page', 'fetch'];

// The host's own faults, in parts that the polyfill leaves alone.
const frozenSignal = 'a frozen signal aborts';
const fetchReason = 'fetch: rejects with the reason';
const anyFirstReason = 'any() takes the reason of the first source to abort';
const anyAbortedEarly = "any() is aborted in its source's listeners";
const anyFiresLast = "any() fires after its source's listeners";
const anyResistsStop = "any() fires though its source's event is stopped";
const onceGetter = 'page: a test for the once option tells the truth';
const nodeSignalOption = [
  "a target keeps a listener when its duplicate's signal aborts",
  'a target keeps a listener that was added again without the signal',
  'a target takes once with a signal',
];

const chromium64 = {
  name: 'Chromium 64',
  runner: oldChromium(64),
  groups: browser,
  bundleModern: modernScriptForChromium64,
  gaps: [],
};
const chromium79 = { name: 'Chromium 79', runner: oldChromium(79), groups: browser, gaps: [fetchReason] };
const node16 = { name: 'Node 16', runner: node(16), groups: [], gaps: [frozenSignal, ...nodeSignalOption] };

/** The host with a library. One build is enough for these rows. */
function withLibrary(host, name, { group, gaps = [], ...scripts }) {
  const groups = group ? [...host.groups, group] : host.groups;
  return { ...host, ...scripts, name: `${host.name}, ${name}`, groups, gaps: [...host.gaps, ...gaps], isEs5Only: true };
}

const inBothOrders = (host, name, script, group) =>
  ['before', 'after'].map((order) => withLibrary(host, `${name} loaded ${order}`, { [order]: script, group }));

const ignoringSignals = (...targets) =>
  targets.flatMap((target) => [`${target} obeys the signal option`, `${target} adds nothing for an aborted signal`]);

/** This version hides each listener from whatever it has wrapped, so the polyfill has to be on the outside. */
function withOldZone(host, { gapsAfter = [], gapsOfOurTargets = [] }) {
  const zone = { group: 'zone.js', gaps: [onceGetter] };
  return [
    withLibrary(host, 'zone.js 0.11 loaded before', { ...zone, before: libraries.oldZoneJs }),
    withLibrary(host, 'zone.js 0.11 loaded after', {
      ...zone,
      after: libraries.oldZoneJs,
      gaps: [onceGetter, ...gapsAfter, ...gapsOfOurTargets, ...ignoringSignals('page: an element', 'page: the window')],
    }),
    withLibrary(host, 'zone.js 0.11 loaded after, and install() called again', {
      ...zone,
      after: `${libraries.oldZoneJs} if (global.EventTargetTreeWebPolyfill) EventTargetTreeWebPolyfill.install();`,
      gaps: [onceGetter, ...gapsOfOurTargets],
    }),
  ];
}

const workerds = [undefined, '2022-01-01'].flatMap((compatibilityDate) => {
  const dated = compatibilityDate ? `, dated ${compatibilityDate}` : '';
  return [
    { name: `the newest workerd${dated}`, runner: workerd({ compatibilityDate }), groups: ['fetch'], gaps: [] },
    {
      name: `the old workerd${dated}`,
      runner: workerd({ compatibilityDate, isOld: true }),
      groups: ['fetch'],
      gaps: [anyFirstReason, anyAbortedEarly, anyFiresLast, anyResistsStop],
    },
  ];
});

export const hosts = [
  chromium64,
  chromium79,
  { ...chromium64, name: 'a worker in Chromium 64', runner: oldChromiumWorker(64), groups: ['fetch', 'worker'] },
  { ...chromium79, name: 'a worker in Chromium 79', runner: oldChromiumWorker(79), groups: ['fetch', 'worker'] },
  { name: 'the newest Chromium', runner: chromium, groups: browser, isComplete: true },
  {
    name: 'PhantomJS',
    runner: phantomjs,
    groups: ['page'],
    isEs5Only: true,
    // It has no EventTarget interface, and no `once` option.
    gaps: [
      'page: nodes inherit from EventTarget',
      'page: a later patch of EventTarget.prototype reaches nodes',
      'page: an element takes once with a signal',
      'page: the window takes once with a signal',
    ],
  },
  node16,
  { name: 'Node 18', runner: node(18), groups: ['fetch'], gaps: [...node16.gaps, anyFirstReason, anyAbortedEarly] },
  ...workerds,
  {
    name: "Hermes, with React Native's signals",
    runner: hermes,
    before: libraries.abortController,
    groups: [],
    isEs5Only: true,
    gaps: [],
  },
  withLibrary(node16, 'node-abort-controller', {
    before: libraries.nodeAbortController,
    gaps: [
      'the default reason is a DOMException',
      'AbortSignal.abort() is aborted',
      'AbortSignal.timeout() aborts',
      anyAbortedEarly,
    ],
  }),
  withLibrary(chromium64, 'abortcontroller-polyfill loaded before', {
    before: libraries.abortControllerPolyfill,
    gaps: [
      frozenSignal,
      anyAbortedEarly,
      anyFiresLast,
      fetchReason,
      'fetch: works without a signal',
      "fetch: is aborted by a Request's signal",
      'fetch: is aborted while the body is read',
      'fetch: is aborted while the stream is read',
    ],
  }),
  withLibrary(chromium64, 'abortcontroller-polyfill loaded after', { after: libraries.abortControllerPolyfill }),
  ...[chromium64, chromium79].flatMap((host) => [
    ...inBothOrders(host, 'core-js', libraries.coreJs),
    ...inBothOrders(host, 'zone.js', libraries.zoneJs, 'zone.js'),
    ...inBothOrders(host, 'Sentry', libraries.sentry, 'Sentry'),
  ]),
  // It does the same to any target that obeys the option, a current browser's too.
  ...withOldZone(chromium64, { gapsOfOurTargets: ["a target keeps other listeners when one's signal aborts"] }),
  ...withOldZone(chromium79, { gapsAfter: ignoringSignals('a target') }),
];
