import { Event } from '../../classes/event';
import { makesRealEvents } from '../../factories/host-constructors';
import { attempt } from '../../host/attempt';
import { globals, readGlobal } from '../../host/globals';
import {
  CloseEvent,
  ErrorEvent,
  MessageEvent,
  ProgressEvent,
  defineCloseEvent,
  defineErrorEvent,
  defineMessageEvent,
  defineProgressEvent,
} from '../../web/events';
import type { Installation } from '../installation';
import { type CreateBlank, replaceClass } from './replace-class';

interface WebEvent {
  name: string;
  /** The class as a subclass of our `Event`. */
  ours: object;
  defineOn: (Base: object) => object;
}

const webEvents: WebEvent[] = [
  { name: 'ErrorEvent', ours: ErrorEvent, defineOn: defineErrorEvent },
  { name: 'MessageEvent', ours: MessageEvent, defineOn: defineMessageEvent },
  { name: 'CloseEvent', ours: CloseEvent, defineOn: defineCloseEvent },
  { name: 'ProgressEvent', ours: ProgressEvent, defineOn: defineProgressEvent },
];

/** Our event classes, by name. */
export function webEventClasses(): Record<string, object> {
  const classes: Record<string, object> = {};
  for (const { name, ours } of webEvents) classes[name] = ours;
  return classes;
}

/** Installs each event class that cannot be constructed. */
export function provideEvents(installation: Installation): void {
  // The host's targets accept only subclasses of the host's Event.
  const hasHostEvent = readGlobal('Event') !== Event && makesRealEvents('Event');
  for (const { name, ours, defineOn } of webEvents) {
    // Reading a global may load it, so one that is to be left alone is not even read.
    if (!installation.allows(name) || canConstruct(name)) continue;
    installation.patch([name], () => {
      replaceClass(name, hasHostEvent ? defineOn(readGlobal('Event') as object) : ours, viaCreateEvent(name));
    });
  }
}

function canConstruct(name: string): boolean {
  return attempt(() => new (globals[name] as typeof Event)('test', {}).type) === 'test';
}

/** A browser that cannot construct an event class may still make its events with `document.createEvent`. */
function viaCreateEvent(name: string): CreateBlank | undefined {
  const document = readGlobal('document') as { createEvent(name: string): Event };
  if (!attempt(() => document.createEvent(name))) return undefined;
  return ({ type, bubbles, cancelable }) => {
    const event = document.createEvent(name);
    event.initEvent(type as string, bubbles as boolean, cancelable as boolean);
    return event;
  };
}
