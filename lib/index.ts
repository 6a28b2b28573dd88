export {
  type EventHandler,
  type EventHandlers,
  defineEventAttribute,
  getEventAttributeValue,
  setEventAttributeValue,
} from './classes/attributes';
export { CustomEvent } from './classes/custom-event';
export { type ErrorHandler, setErrorHandler } from './classes/error-handler';
export { Event } from './classes/event';
export {
  type EventListener,
  type EventListenerObject,
  type EventListenerOrEventListenerObject,
  EventTarget,
} from './classes/event-target';
export type { EventType, InTree, ListenerEvent, NoEvents, TreeEvent } from './types/event-maps';
export { mixinEventTarget } from './classes/mixin/mixin';
export { StrictEventTarget } from './classes/strict-event-target';
export { dispatchTrustedEvent, setUnforgeableIsTrusted } from './classes/trust';
export { defaultAction, getTheParent, onListenerError } from './records/hooks';
export type {
  AbortSignalLike,
  AddEventListenerOptions,
  CustomEventInit,
  EventInit,
  EventListenerOptions,
} from './types/dictionaries';
export { getParent, setParent } from './tree/parent';
export { getRelatedTarget, setRelatedTarget } from './tree/related-target';
export { type ShadowRootInit, assignSlot, attachShadow } from './tree/shadow';

// The types that the declarations above are made of. A library that builds on ours must be able to name them.
export type { TreeMember } from './classes/attributes';
export type { AnyEvent } from './classes/event';
export type { AcceptedListener } from './classes/event-target';
export type { AnyClass, MixedClass } from './classes/mixin/mixin';
export type { EventInterface } from './factories/event-interface';
export type {
  AcceptsOnly,
  EventIn,
  EventsIn,
  HasEventMap,
  MappedEvent,
  NamedEvent,
  NotInferred,
  OnlyEventType,
  WellKnown,
  WhenCompared,
} from './types/event-maps';
export type { HostCallback } from './types/host-event';
