export {
  type EventHandler,
  type EventHandlers,
  defineEventAttribute,
  getEventAttributeValue,
  setEventAttributeValue,
} from './classes/attributes';
export { CustomEvent } from './classes/custom-event';
export { type ErrorHandler, setErrorHandler } from './classes/error-handler';
export {
  Event,
  type EventListener,
  type EventListenerObject,
  type EventListenerOrEventListenerObject,
  EventTarget,
} from './classes/event-and-target';
export type { EventType, InTree, ListenerEvent, NoEvents, TreeEvent } from './classes/event-maps';
export { mixinEventTarget } from './classes/mixin';
export { StrictEventTarget } from './classes/strict-event-target';
export { dispatchTrustedEvent, setUnforgeableIsTrusted } from './classes/trust';
export { defaultAction, getTheParent } from './records/hooks';
export type {
  AbortSignalLike,
  AddEventListenerOptions,
  CustomEventInit,
  EventInit,
  EventListenerOptions,
} from './records/options';
export { getParent, setParent } from './tree/parent';
export { getRelatedTarget, setRelatedTarget } from './tree/related-target';
export { type ShadowRootInit, assignSlot, attachShadow } from './tree/shadow';
