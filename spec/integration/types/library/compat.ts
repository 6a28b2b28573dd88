import {
  CustomEvent,
  Event,
  EventTarget,
  defineCustomEventTarget,
  defineEventAttribute,
  getEventAttributeValue,
  mixinEventTarget,
  setErrorHandler,
  setEventAttributeValue,
  setWarningHandler,
} from 'event-target-tree/compat';
import { type Constructor, members, wrap } from './tools.js';

export type Events = { open: Event<'open'> };

export class OwnEvent extends Event<'own'> {}
export class OwnCustomEvent extends CustomEvent<number> {}
export class Socket extends EventTarget<Events> {}
export class Version5 extends EventTarget<Events, { onopen: Event }>('open') {}
export class Version6 extends defineCustomEventTarget<Events, 'strict'>('open') {}
export class Model {
  id = 0;
}
export class Mixed extends mixinEventTarget(Model) {}

export const withName = <Base extends Constructor<EventTarget>>(Base: Base) =>
  class extends Base {
    name = '';
  };
export const anonymous = {
  Event: class extends Event {},
  CustomEvent: class extends CustomEvent<number> {},
  EventTarget: class extends EventTarget<Events> {},
  Version6: class extends defineCustomEventTarget<Events>('open') {},
};
export const aliases = { CustomEvent, Event, EventTarget };

const socket = new Socket();
export const results = {
  plain: new EventTarget(),
  mapped: new EventTarget<Events, 'strict'>(),
  target: new Event('x').target,
  getEventAttributeValue: getEventAttributeValue(socket, 'open'),
  mixinEventTarget: mixinEventTarget({ size: 1 }),
  setErrorHandler: setErrorHandler(undefined),
  setEventAttributeValue: setEventAttributeValue(socket, 'open', null),
  setWarningHandler: setWarningHandler(undefined),
};
export function withAttribute(target: Socket) {
  defineEventAttribute(target, 'open');
  return target;
}

export const wrapped = [
  members(socket),
  wrap(EventTarget),
  wrap(defineCustomEventTarget),
  wrap(getEventAttributeValue),
  wrap(mixinEventTarget),
  wrap(setErrorHandler),
  wrap(setEventAttributeValue),
  wrap(setWarningHandler),
] as const;
