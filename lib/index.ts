export { CustomEvent } from './core/custom-event';
export { defaultAction } from './core/default-action';
export { Event } from './core/event';
export { EventTarget } from './core/event-target';
export { defineEventAttribute, getEventAttributeValue, setEventAttributeValue } from './core/handlers';
export { getTheParent } from './core/parent-hook';
export { setErrorHandler } from './core/error-handler';
export { mixinEventTarget } from './core/mixin';
export { dispatchTrustedEvent, setUnforgeableIsTrusted } from './core/trust';
export type {
  AbortSignalLike,
  AddEventListenerOptions,
  CustomEventInit,
  ErrorHandler,
  EventHandler,
  EventInit,
  EventListener,
  EventListenerObject,
  EventListenerOptions,
  EventListenerOrEventListenerObject,
} from './core/types';
export { getParent, setParent } from './tree/parent';
export { getRelatedTarget, setRelatedTarget } from './tree/related-target';
export { type ShadowRootInit, assignSlot, attachShadow } from './tree/shadow';
