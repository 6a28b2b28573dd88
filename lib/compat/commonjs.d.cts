// What `require()` gives: version 5's constructor, which carries every export. The build copies this file.
import * as targets from './event-target.js';
import * as compat from './index.js';
import * as types from './types.js';

declare function Shim(...names: string[] | [string[]]): compat.EventTargetConstructor;
declare class Shim {}
interface Shim extends compat.EventTarget {}
declare namespace Shim {
  export import CustomEvent = compat.CustomEvent;
  export import Event = compat.Event;
  export import EventTarget = compat.EventTarget;
  export import defineCustomEventTarget = compat.defineCustomEventTarget;
  export import defineEventAttribute = compat.defineEventAttribute;
  export import getEventAttributeValue = compat.getEventAttributeValue;
  export import mixinEventTarget = compat.mixinEventTarget;
  export import setErrorHandler = compat.setErrorHandler;
  export import setEventAttributeValue = compat.setEventAttributeValue;
  export import setWarningHandler = compat.setWarningHandler;
  export import EventTargetConstructor = targets.EventTargetConstructor;
  export import EventTargetStatic = targets.EventTargetStatic;
  export import CompatTypes = types.CompatTypes;
  export import Type = types.Type;
  export { EventTarget as default };
}
export = Shim;
