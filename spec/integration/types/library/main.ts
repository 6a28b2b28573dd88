import {
  CustomEvent,
  Event,
  type EventHandler,
  EventTarget,
  StrictEventTarget,
  assignSlot,
  attachShadow,
  defaultAction,
  defineEventAttribute,
  dispatchTrustedEvent,
  getEventAttributeValue,
  getParent,
  getRelatedTarget,
  getTheParent,
  mixinEventTarget,
  onListenerError,
  setErrorHandler,
  setEventAttributeValue,
  setParent,
  setRelatedTarget,
  setUnforgeableIsTrusted,
} from 'event-target-tree';
import { type Constructor, members, wrap } from './tools.js';

export interface Events {
  press: CustomEvent<number>;
}

export class OwnEvent extends Event {}
export class OwnCustomEvent extends CustomEvent<number> {}
export class Widget extends EventTarget<Events, Widget> {}
export class StrictWidget extends StrictEventTarget<Events, StrictWidget> {}
export class Model {
  id = 0;
}
export class Job extends mixinEventTarget<typeof Model, Events, Job>(Model) {}

export const withName = <Base extends Constructor<EventTarget>>(Base: Base) =>
  class extends Base {
    name = '';
  };
export const withHooks = <Base extends Constructor<Widget>>(Base: Base) =>
  class extends Base {
    [getTheParent]() {
      return getParent(this);
    }
    [defaultAction]() {}
    [onListenerError]() {}
  };
export const anonymous = {
  Event: class extends Event {},
  CustomEvent: class extends CustomEvent<number> {},
  EventTarget: class extends EventTarget<Events> {},
  StrictEventTarget: class extends StrictEventTarget<Events> {},
  Mixed: class extends mixinEventTarget(Model) {},
};
export const generic = <Map, Node>() => ({
  EventTarget: class extends EventTarget<Map, Node> {},
  StrictEventTarget: class extends StrictEventTarget<Map, Node> {},
});
export const aliases = { CustomEvent, Event, EventTarget, StrictEventTarget };

const widget = new Widget();
const event = new Event('x');
export const results = {
  plain: new EventTarget(),
  strict: new StrictEventTarget<Events>(),
  assignSlot: assignSlot(widget, null),
  attachShadow: attachShadow(widget, new EventTarget(), { mode: 'open' }),
  defineEventAttribute: defineEventAttribute(Widget.prototype, 'press'),
  dispatchTrustedEvent: dispatchTrustedEvent(widget, event),
  getEventAttributeValue: getEventAttributeValue(widget, 'press'),
  getParent: getParent(new EventTarget()),
  getRelatedTarget: getRelatedTarget(event),
  mixedClass: mixinEventTarget(Model),
  mixedObject: mixinEventTarget({ size: 1 }),
  setErrorHandler: setErrorHandler(undefined),
  setEventAttributeValue: setEventAttributeValue(widget, 'press', null),
  setParent: setParent(widget, null),
  setRelatedTarget: setRelatedTarget(event, null),
  setUnforgeableIsTrusted: setUnforgeableIsTrusted(true),
};
export const genericResults = <
  Map extends object,
  Type extends keyof Map & string,
  Node,
  C extends Constructor<object>,
>(
  target: EventTarget<Map, Node>,
  type: Type,
  Class: C,
) => [getEventAttributeValue(target, type), getParent(target), mixinEventTarget(Class)] as const;

export const copies = [members(event), members(widget), members(new StrictWidget())] as const;
export const handlerOrElse = (handler: EventHandler) => handler ?? undefined;
export const wrapped = [
  wrap(assignSlot),
  wrap(attachShadow),
  wrap(defineEventAttribute),
  wrap(dispatchTrustedEvent),
  wrap(getEventAttributeValue),
  wrap(getParent),
  wrap(getRelatedTarget),
  wrap(mixinEventTarget),
  wrap(setErrorHandler),
  wrap(setEventAttributeValue),
  wrap(setRelatedTarget),
] as const;
