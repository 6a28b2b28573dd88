// Dispatches an event with `trace`, and puts into words what each listener did and why the others did not run.
import { Event } from 'event-target-tree';
import { trace } from 'event-target-tree/helpers';

function noteOnMethod({ method, passive }, { cancelable }) {
  const call = `It calls ${method}()`;
  if (method === 'preventDefault' && !cancelable) return `${call}, which is ignored: the event is not cancelable.`;
  if (method === 'preventDefault' && passive) return `${call}, which is ignored: the listener is passive.`;
  return `${call}.`;
}

function toStep({ currentTarget, phase, listener: { callback: listener } }, traced) {
  const notes = [];
  if (listener.method) notes.push(noteOnMethod(listener, traced));
  if (listener.isSecond) notes.push('Only stopImmediatePropagation() would have skipped it.');
  if (listener.once) notes.push('It was added with once, so it is gone if you fire again.');
  if (phase === 'target' && currentTarget !== traced.path[0]) {
    notes.push('A shadow host hides its tree, so from outside it is the target.');
  }
  return {
    listener: listener.name,
    currentTarget: currentTarget.name,
    phase,
    target: listener.targetSeen.name,
    note: notes.join(' '),
  };
}

/** The listeners in the order in which they would run if the event bubbled, were composed and were never stopped. */
function inOrderOfDispatch(listeners, target) {
  // Nothing listens for this type, so the trace only finds the path.
  const { path } = trace(target, new Event('probe', { composed: true }));
  const pass = (owners, capture) =>
    owners.flatMap((owner) => listeners.filter((each) => each.owner === owner && each.capture === capture));
  return [...pass(path.toReversed(), true), ...pass(path, false)];
}

function whyNotRun(listener, { path, skipped, stoppedBy }) {
  if (!path.includes(listener.owner)) return 'the event is not composed, so it stays in the shadow tree';
  const reason = skipped.find((each) => each.listener.callback === listener)?.reason;
  if (reason === 'does not bubble') return 'the event does not bubble';
  if (reason === 'stopped') {
    return `${stoppedBy.currentTarget.name} stopped the event${stoppedBy.stopped === 'immediate' ? ' immediately' : ''}`;
  }
  return 'it was added with once, and has already run';
}

export function explainDispatch(target, init, listeners) {
  const traced = trace(target, new Event('click', init));
  const called = traced.calls.map((call) => call.listener.callback);
  const onPath = inOrderOfDispatch(listeners, target);
  const missed = onPath.filter((listener) => !called.includes(listener));
  const offPath = new Set(listeners.filter((listener) => !onPath.includes(listener)).map(({ owner }) => owner.name));
  return {
    steps: traced.calls.map((call) => toStep(call, traced)),
    notRun: [
      ...missed.map((listener) => `${listener.name}: ${whyNotRun(listener, traced)}.`),
      ...[...offPath].map((name) => `${name}’s listeners: the ${name} is not on the event’s path.`),
    ],
    result: traced.result,
  };
}
