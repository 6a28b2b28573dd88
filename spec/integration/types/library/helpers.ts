import {
  type Target,
  defineEvent,
  delegate,
  dispatchAndWait,
  emit,
  getEventListeners,
  iterate,
  observeListeners,
  on,
  onAny,
  once,
  removeAllListeners,
  trace,
} from 'event-target-tree/helpers';
import { members, wrap } from './tools.js';

export const Saved = defineEvent<string>('saved');
export class Renamed extends defineEvent<{ name: string }>('renamed') {}
export const Done = defineEvent<number, 'done'>('done');
export const Anonymous = class extends Saved {};
export const define = <Detail>() => class extends defineEvent<Detail>('x') {};

declare const plain: Target;
declare const tree: Target<{ saved: InstanceType<typeof Saved> }, { name: string }>;
const idle = () => {};
const traced = trace(plain, new Saved(''));

export const results = {
  event: new Saved(''),
  type: Saved.type,
  delegate: delegate(tree, 'saved', idle, idle),
  dispatchAndWait: dispatchAndWait(plain, new Done(1)),
  emit: emit(tree, 'saved', ''),
  listeners: getEventListeners(tree, 'saved'),
  callback: getEventListeners(plain)[0]?.callback,
  iterate: [iterate(plain, 'x'), iterate(tree, 'saved'), iterate(tree, 'other'), iterate(plain, 'x').next()] as const,
  observeListeners: observeListeners(plain, 'x', {}),
  on: on(plain, 'x', idle),
  onAny: onAny(tree, idle),
  once: [once(plain, 'x'), once(plain, Saved.type), once(tree, 'saved'), once(tree, 'other')] as const,
  removeAllListeners: removeAllListeners(plain),
  trace: [traced, members(traced), traced.calls.map(members), traced.skipped.map(members)] as const,
};
export const genericResults = <Map, Type extends keyof Map & string, Node, Name extends string>(
  target: Target<Map, Node>,
  type: Type,
  name: Name,
) => [once(target, type), iterate(target, type), getEventListeners(target, type), once(plain, name)] as const;

export const wrapped = [
  wrap(defineEvent),
  wrap(delegate),
  wrap(dispatchAndWait),
  wrap(emit),
  wrap(getEventListeners),
  wrap(iterate),
  wrap(observeListeners),
  wrap(on),
  wrap(onAny),
  wrap(once),
  wrap(removeAllListeners),
  wrap(trace),
] as const;
