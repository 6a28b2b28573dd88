// Prints a trace: the path as a tree from the root down, and under each target its listeners.
import type { EventTarget } from '../../classes/event-target';
import { Table } from '../../host/collections';
import { escapeControls } from '../../webidl/errors';
import type { ListenerInfo } from '../listening/listener-lists';
import type { Trace, TracedCall, TracedListener } from './types';

/** Deeper targets are not indented further, so that the text stays linear in the path's length. */
const maxIndentedDepth = 20;

/** The phases, padded so that the names after them line up. */
const phaseColumn = { capture: 'capture', target: 'target ', bubble: 'bubble ' };

function isLabel(value: unknown): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && value !== '');
}

/** A target's `name` or `id`, or else the name of its class. */
export function defaultLabel(target: EventTarget): string {
  const { name, id, constructor } = target as { name?: unknown; id?: unknown; constructor?: { name: string } };
  if (isLabel(name)) return String(name);
  if (isLabel(id)) return String(id);
  return (constructor && constructor.name) || 'target';
}

function nameOf({ callback, handler, type }: ListenerInfo): string {
  if (handler) return `on${type}`;
  if (typeof callback !== 'function') return 'handleEvent';
  return callback.name || '(anonymous)';
}

/** For example "capture save (once)". */
function formatListener({ phase, listener }: TracedListener): string {
  const options: string[] = [];
  if (listener.any) options.push('any type');
  if (listener.once) options.push('once');
  if (listener.passive) options.push('passive');
  const text = `${phaseColumn[phase]} ${nameOf(listener)}`;
  return options.length > 0 ? `${text} (${options.join(', ')})` : text;
}

/** For example "bubble  save: stopped it, canceled it". */
function formatCall(call: TracedCall): string {
  const effects: string[] = [];
  if (call.stopped === 'immediate') effects.push('stopped it at once');
  if (call.stopped === 'propagation') effects.push('stopped it');
  if (call.canceled) effects.push('canceled it');
  if (call.threw) effects.push(`threw ${call.error instanceof Error ? String(call.error) : typeof call.error}`);
  return effects.length > 0 ? `${formatListener(call)}: ${effects.join(', ')}` : formatListener(call);
}

function formatHeading({ type, bubbles, cancelable, result }: Trace): string {
  const traits = `${bubbles ? 'bubbles' : 'does not bubble'}, ${cancelable ? 'cancelable' : 'not cancelable'}`;
  return `"${type}" (${traits})${result ? '' : ' was canceled'}`;
}

/** The lines that go under each target of the path. */
function collectNotes({ path, calls, skipped, defaultAction }: Trace): Table<EventTarget, string[]> {
  const notes = new Table<EventTarget, string[]>();
  for (const target of path) notes.set(target, []);

  function addNote(target: EventTarget, note: string): void {
    notes.get(target)!.push(note);
  }

  calls.forEach((call, index) => addNote(call.currentTarget, `${index + 1}. ${formatCall(call)}`));
  for (const each of skipped) addNote(each.currentTarget, `-  ${formatListener(each)}: not run, ${each.reason}`);
  if (defaultAction) {
    addNote(defaultAction.target, `default action: ${defaultAction.ran ? 'ran' : 'not run, canceled'}`);
  }
  return notes;
}

function indentation(depth: number): string {
  return new Array(depth + 1).join('   ');
}

/** @param wasDispatched False if an overridden `dispatchEvent` kept the event from ours. */
export function formatTrace(trace: Trace, label: (target: EventTarget) => string, wasDispatched: boolean): string {
  const lines = [formatHeading(trace)];
  if (!wasDispatched) lines.push("no path: the target's own dispatchEvent did not pass this event on");
  else if (trace.path.length === 0) lines.push('no path: its related target is inside its target');

  const notes = collectNotes(trace);
  const fromRoot = trace.path.slice().reverse();
  fromRoot.forEach((target, index) => {
    const depth = Math.min(index, maxIndentedDepth);
    const branch = depth === 0 ? '' : `${indentation(depth - 1)}└─ `;
    const lineToChild = index < fromRoot.length - 1 ? '│' : ' ';
    lines.push(branch + label(target));
    for (const note of notes.get(target)!) lines.push(`${indentation(depth)}${lineToChild}  ${note}`);
  });
  return lines.map(escapeControls).join('\n');
}
