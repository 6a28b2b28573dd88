// Prints a trace: the path as a tree from the root down, and under each target its listeners.
import type { EventTarget } from '../classes/event-and-target';
import { Table } from '../host/builtins';
import type { Trace, TracedCall, TracedListener } from './trace-types';

export function defaultLabel(target: EventTarget): string {
  const { name, id, constructor } = target as { name?: unknown; id?: unknown; constructor?: { name: string } };
  const given = [name, id].filter(
    (value) => typeof value === 'number' || (typeof value === 'string' && value !== ''),
  )[0];
  return String(given ?? ((constructor && constructor.name) || 'target'));
}

function describe({ phase, listener }: TracedListener): string {
  const { callback, handler, type } = listener;
  const name = handler ? `on${type}` : typeof callback === 'function' ? callback.name || '(anonymous)' : 'handleEvent';
  const options = (['once', 'passive'] as const).filter((option) => listener[option]);
  return `${`${phase} `.slice(0, 'capture'.length)} ${name}${options.length > 0 ? ` (${options.join(', ')})` : ''}`;
}

function effects({ stopped, canceled, threw, error }: TracedCall): string {
  const done = [
    stopped && (stopped === 'immediate' ? 'stopped it at once' : 'stopped it'),
    canceled && 'canceled it',
    threw && `threw ${error instanceof Error ? error : typeof error}`,
  ].filter(Boolean);
  return done.length > 0 ? `: ${done.join(', ')}` : '';
}

/** Deeper targets are not indented further, so that the text stays linear in the path's length. */
const maxIndent = 20;

export function formatTrace(trace: Trace, label: (target: EventTarget) => string, wasDispatched: boolean): string {
  const notes = new Table<EventTarget, string[]>();
  for (const target of trace.path) notes.set(target, []);
  trace.calls.forEach((call, index) =>
    notes.get(call.currentTarget)!.push(`${index + 1}. ${describe(call)}${effects(call)}`),
  );
  for (const skipped of trace.skipped) {
    notes.get(skipped.currentTarget)!.push(`-  ${describe(skipped)}: not run, ${skipped.reason}`);
  }
  if (trace.defaultAction) {
    notes
      .get(trace.defaultAction.target)!
      .push(`default action: ${trace.defaultAction.ran ? 'ran' : 'not run, canceled'}`);
  }

  const traits = [trace.bubbles ? 'bubbles' : 'does not bubble', trace.cancelable ? 'cancelable' : 'not cancelable'];
  const lines = [`"${trace.type}" (${traits.join(', ')})${trace.result ? '' : ' was canceled'}`];
  trace.path
    .slice()
    .reverse()
    .forEach((target, depth) => {
      const indent = new Array(Math.min(depth, maxIndent) + 1).join('   ');
      lines.push(depth === 0 ? label(target) : `${indent.slice('└─ '.length)}└─ ${label(target)}`);
      for (const note of notes.get(target)!) lines.push(`${indent}${target === trace.path[0] ? ' ' : '│'}  ${note}`);
    });
  if (!wasDispatched) lines.push("no path: the target's own dispatchEvent did not pass this event on");
  else if (trace.path.length === 0) lines.push('no path: its related target is inside its target');
  return lines.join('\n');
}
