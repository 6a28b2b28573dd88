// Constructors whose events are the host's own, so that the host's targets accept them.
import { CustomEvent } from '../classes/custom-event';
import { type Event, phaseConstants } from '../classes/event';
import { isRealEvent } from '../foreign/real-event';
import { attempt } from '../host/attempt';
import { setName } from '../host/functions';
import { globals, readGlobal } from '../host/globals';
import { defineHidden, prototypeOf } from '../host/objects';
import { privateKey } from '../host/private-key';
import { isInstance, setPrototype } from '../host/prototypes';
import { Phase } from '../records/types/flags';
import type { CustomEventInit } from '../types/dictionaries';
import { requireObject, toType } from '../webidl/conversions';
import { calledWithoutNew, missingArguments, wrongType } from '../webidl/errors';
import { makePrintable } from '../webidl/inspect';
import { defineConstants, defineInterface } from '../webidl/interfaces';

type ClassName = 'Event' | 'CustomEvent';
type CreateEvent = (type: string, init: CustomEventInit) => object;

interface LegacyDocument {
  createEvent(name: string): CustomEvent;
}

/**
 * Tests a global class by using it. Old hosts have interface objects that only serve `instanceof`, and some
 * polyfills make events that have no phase and cannot be stopped.
 */
export function makesRealEvents(name: ClassName): boolean {
  try {
    const event = new (globals[name] as typeof CustomEvent)('test', { cancelable: true, detail: 1 });
    event.preventDefault();
    const keepsDetail = name === 'Event' || event.detail === 1;
    return event.type === 'test' && event.defaultPrevented && keepsDetail && isRealEvent(event);
  } catch {
    return false;
  }
}

/** A constructor that returns what `createEvent` makes, and can be subclassed. */
function defineConstructor(name: string, prototype: object, createEvent: CreateEvent): { prototype: object } {
  function Constructor(this: object, type: string): object {
    if (!isInstance(this, prototype)) calledWithoutNew(name);
    if (arguments.length < 1) missingArguments(name, '"type"');
    type = toType(type);
    const init = (arguments[1] ?? {}) as CustomEventInit;
    requireObject(init, 'eventInitDict');
    const event = createEvent(type, init);
    setPrototype(event, prototypeOf(this));
    return event;
  }
  Constructor.prototype = prototype;
  defineHidden(prototype, 'constructor', Constructor);
  defineConstants(Constructor, phaseConstants);
  setName(Constructor, name);
  return Constructor;
}

/** For a host that makes events with `document.createEvent` only. Undefined on any other. */
export function fromCreateEvent(name: ClassName): object | undefined {
  const document = readGlobal('document') as LegacyDocument;
  const prototype = attempt(() => prototypeOf(document.createEvent(name)));
  if (!prototype) return undefined;
  return defineConstructor(name, prototype, (type, init) => {
    const { bubbles, cancelable, composed } = init;
    const event = document.createEvent(name);
    if (name === 'Event') event.initEvent(type, !!bubbles, !!cancelable);
    else event.initCustomEvent(type, !!bubbles, !!cancelable, init.detail ?? null);
    return Object.defineProperty(event, 'composed', { value: !!composed, configurable: true });
  });
}

/** The detail is in an object of its own, so that it can still change once the event is frozen. */
interface DetailHolder {
  detail: unknown;
}

const detailKey: unique symbol = /* @__PURE__ */ privateKey('detail') as never;

function detailHolderOf(receiver: object): DetailHolder {
  return (receiver as { [detailKey]?: DetailHolder })[detailKey] ?? wrongType('this', 'a CustomEvent', receiver);
}

/** A CustomEvent that extends the host's Event. */
function fromHostEvent(): object {
  const HostEvent = globals.Event as typeof Event;
  const prototype = {
    get detail(): unknown {
      return detailHolderOf(this).detail;
    },
    initCustomEvent(this: Event, type: string, ...optional: unknown[]): void {
      const holder = detailHolderOf(this);
      if (arguments.length < 1) missingArguments('initCustomEvent', '"type"');
      if (this.eventPhase !== Phase.None) return;
      const [bubbles, cancelable, detail] = optional;
      this.initEvent(type, !!bubbles, !!cancelable);
      holder.detail = detail ?? null;
    },
  };
  if (!setPrototype(prototype, HostEvent.prototype)) return CustomEvent;

  const Constructor = defineConstructor('CustomEvent', prototype, (type, init) => {
    const event = new HostEvent(type, init);
    defineHidden(event, detailKey, { detail: init.detail ?? null });
    return event;
  });
  setPrototype(Constructor, HostEvent);
  defineInterface(Constructor, 'CustomEvent');
  makePrintable(prototype);
  return Constructor;
}

/** The best CustomEvent to go with the host's Event, for a host that has none that works. */
export function createCustomEvent(): object {
  return fromCreateEvent('CustomEvent') ?? (makesRealEvents('Event') ? fromHostEvent() : CustomEvent);
}
