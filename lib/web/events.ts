// The events that go with sockets, requests and errors. Each class is made by a function that takes its base class,
// because the polyfill needs the same classes as subclasses of the host's Event.
import { Event } from '../classes/event';
import { type EventInterface, defineEventInterface } from '../factories/event-interface';
import { defineInitializer } from '../factories/event-members';
import { isObject } from '../host/objects';
import type { EventInit } from '../types/dictionaries';
import { wrongType } from '../webidl/errors';
import {
  type Convert,
  toBoolean,
  toDOMString,
  toDouble,
  toSequence,
  toUSVString,
  toUnsignedLong,
  toUnsignedShort,
} from '../webidl/members';
import type { Sequence } from './abort-signal';

/** The options of the `ErrorEvent` constructor. */
export interface ErrorEventInit extends EventInit {
  message?: string | undefined;
  filename?: string | undefined;
  lineno?: number | undefined;
  colno?: number | undefined;
  error?: unknown;
}

/**
 * An event that reports an error, with its message and its place in the source.
 * https://html.spec.whatwg.org/#errorevent
 */
export interface ErrorEvent extends Event {
  readonly message: string;
  readonly filename: string;
  readonly lineno: number;
  readonly colno: number;
  readonly error: unknown;
}

/** @internal */
export function defineErrorEvent(Base: object): EventInterface<ErrorEvent, ErrorEventInit> {
  return defineEventInterface({
    name: 'ErrorEvent',
    Base,
    members: {
      colno: toUnsignedLong,
      error: (value) => value,
      filename: toUSVString,
      lineno: toUnsignedLong,
      message: toDOMString,
    },
  });
}

/**
 * An event that reports an error, with its message and its place in the source.
 *
 * @example
 * ```ts
 * import { ErrorEvent } from 'event-target-tree/web';
 *
 * const event = new ErrorEvent('error', { message: 'Lost', error: new Error('Lost') });
 * console.log(event.message); // → Lost
 * ```
 */
export const ErrorEvent = /* @__PURE__ */ defineErrorEvent(Event);

/** The options of the `CloseEvent` constructor. */
export interface CloseEventInit extends EventInit {
  wasClean?: boolean | undefined;
  code?: number | undefined;
  reason?: string | undefined;
}

/**
 * The event with which a socket reports that it has closed, and why.
 * https://websockets.spec.whatwg.org/#the-closeevent-interface
 */
export interface CloseEvent extends Event {
  readonly wasClean: boolean;
  readonly code: number;
  readonly reason: string;
}

/** @internal */
export function defineCloseEvent(Base: object): EventInterface<CloseEvent, CloseEventInit> {
  return defineEventInterface({
    name: 'CloseEvent',
    Base,
    members: { code: toUnsignedShort, reason: toUSVString, wasClean: toBoolean },
  });
}

/**
 * The event with which a socket reports that it has closed, and why.
 *
 * @example
 * ```ts
 * import { CloseEvent } from 'event-target-tree/web';
 *
 * const event = new CloseEvent('close', { code: 1000, wasClean: true });
 * console.log(event.code); // → 1000
 * ```
 */
export const CloseEvent = /* @__PURE__ */ defineCloseEvent(Event);

/** The options of the `ProgressEvent` constructor. */
export interface ProgressEventInit extends EventInit {
  lengthComputable?: boolean | undefined;
  loaded?: number | undefined;
  total?: number | undefined;
}

/**
 * An event that reports how much of a transfer is done.
 * https://xhr.spec.whatwg.org/#interface-progressevent
 */
export interface ProgressEvent extends Event {
  readonly lengthComputable: boolean;
  readonly loaded: number;
  readonly total: number;
}

/** @internal */
export function defineProgressEvent(Base: object): EventInterface<ProgressEvent, ProgressEventInit> {
  return defineEventInterface({
    name: 'ProgressEvent',
    Base,
    members: {
      lengthComputable: toBoolean,
      loaded: toDouble,
      total: toDouble,
    },
  });
}

/**
 * An event that reports how much of a transfer is done.
 *
 * @example
 * ```ts
 * import { ProgressEvent } from 'event-target-tree/web';
 *
 * const event = new ProgressEvent('progress', { lengthComputable: true, loaded: 25, total: 100 });
 * console.log(event.loaded / event.total); // → 0.25
 * ```
 */
export const ProgressEvent = /* @__PURE__ */ defineProgressEvent(Event);

/** What can send or receive a message: a window, a port or a service worker, of any realm. */
export interface MessageEndpoint {
  postMessage(message: unknown): void;
}

/** The options of the `MessageEvent` constructor. */
export interface MessageEventInit<Data = unknown> extends EventInit {
  data?: Data;
  origin?: string | undefined;
  lastEventId?: string | undefined;
  source?: MessageEndpoint | null | undefined;
  ports?: readonly MessageEndpoint[] | undefined;
}

// Where a program declares the global `MessageEvent`, ours has its types too, so that a listener may be typed with it.
type Source = typeof globalThis extends { MessageEvent: { prototype: { source: infer Host } } }
  ? Host
  : MessageEndpoint;
type Port = typeof globalThis extends { MessageEvent: { prototype: { ports: readonly (infer Host)[] } } }
  ? Host
  : MessageEndpoint;

/**
 * An event that carries a message from a socket, a port or a worker in its `data`.
 * https://html.spec.whatwg.org/#messageevent
 */
export interface MessageEvent<Data = unknown> extends Event {
  readonly data: Data;
  readonly origin: string;
  readonly lastEventId: string;
  readonly source: (Source & MessageEndpoint) | null;
  readonly ports: readonly (Port & MessageEndpoint)[];
  /** @deprecated Use the constructor. */
  initMessageEvent(
    type: string,
    bubbles?: boolean,
    cancelable?: boolean,
    data?: Data,
    origin?: string,
    lastEventId?: string,
    source?: Source | MessageEndpoint | null,
    ports?: Sequence<Port | MessageEndpoint>,
  ): void;
}

/** The type of the `MessageEvent` class. */
export interface MessageEventConstructor extends Omit<EventInterface<MessageEvent, never>, never> {
  new <Data = unknown>(type: string, eventInitDict?: MessageEventInit<Data>): MessageEvent<Data>;
}

const toEndpoint: Convert = (value, member) =>
  isObject(value) && 'postMessage' in value ? value : wrongType(member, 'able to postMessage', value);

const toData: Convert = (value = null) => value;
const toSource: Convert = (value, member) => (value == null ? null : toEndpoint(value, member));
const toPorts: Convert = (value = [], member) => Object.freeze(toSequence(value, member, toEndpoint));

/** @internal */
export function defineMessageEvent(Base: object): MessageEventConstructor {
  const Class = defineEventInterface<MessageEventConstructor>({
    name: 'MessageEvent',
    Base,
    members: {
      data: toData,
      lastEventId: toDOMString,
      origin: toUSVString,
      ports: toPorts,
      source: toSource,
    },
  });
  // These are in the order of the method's arguments.
  defineInitializer(Class.prototype, 'initMessageEvent', {
    data: toData,
    origin: toUSVString,
    lastEventId: toDOMString,
    source: toSource,
    ports: toPorts,
  });
  return Class;
}

/**
 * An event that carries a message from a socket, a port or a worker in its `data`.
 *
 * @example
 * ```ts
 * import { MessageEvent } from 'event-target-tree/web';
 *
 * const event = new MessageEvent('message', { data: { id: 1 } });
 * console.log(event.data.id); // → 1
 * ```
 */
export const MessageEvent = /* @__PURE__ */ defineMessageEvent(Event);
