// What the suites import from their own sources, by the end of the path, rewritten in terms of compat.

const warningCodes = {
  InitEventWasCalledWhileDispatching: 'W01',
  FalsyWasAssignedToCancelBubble: 'W02',
  TruthyWasAssignedToReturnValue: 'W03',
  NonCancelableEventWasCanceled: 'W04',
  CanceledInPassiveListener: 'W05',
  EventListenerWasDuplicated: 'W06',
  OptionWasIgnored: 'W07',
  InvalidEventListener: 'W08',
  InvalidAttributeHandler: 'W09',
};

// Version 6's tests compare each warning with its internal table. This one has compat's wording, as compat gives it.
const warnings = `
  import { Event, EventTarget, setEventAttributeValue, setWarningHandler } from 'event-target-tree/compat';
  const messages = {};
  setWarningHandler(({ code, message }) => { messages[code] = message; });
  const target = new EventTarget();
  const listener = (event) => { event.initEvent('x'); event.preventDefault(); };
  for (const passive of [true, false]) target.addEventListener('x', listener, { passive });
  target.addEventListener('x', null);
  target.dispatchEvent(new Event('x'));
  Object.assign(new Event('x'), { cancelBubble: false, returnValue: true }).preventDefault();
  setEventAttributeValue(target, 'x', 1);
  setWarningHandler(undefined);
  ${Object.entries(warningCodes)
    .map(([name, code]) => `export const ${name} = { code: '${code}', message: messages.${code} };`)
    .join('\n')}
`;

const compat = "export * from 'event-target-tree/compat'; export { default } from 'event-target-tree/compat';";

export const standIns = {
  'src/event-target.mjs': "module.exports = require('event-target-tree/compat');",
  src: compat,
  'src/index': compat,
  'src/lib/global': 'export const Global = globalThis;',
  'src/lib/warnings': warnings,
  'lib/count-event-listeners': `
    import { getEventListeners } from 'event-target-tree/helpers';
    export const countEventListeners = (target, type) => getEventListeners(target, type).length;
  `,
};
