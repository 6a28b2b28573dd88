export { defineEventAttribute, getEventAttributeValue, setEventAttributeValue } from './attributes';
export { setErrorHandler } from './errors';
export { CustomEvent, Event } from './event';
export {
  EventTarget,
  EventTarget as default,
  type EventTargetConstructor,
  type EventTargetStatic,
  defineCustomEventTarget,
  mixinEventTarget,
} from './event-target';
export type { CompatTypes, Type } from './types';
export { setWarningHandler } from './warnings';
