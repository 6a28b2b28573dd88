// The events that go with sockets, requests and errors. Each has a function that makes it on any `Event`.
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

export interface ErrorEventInit extends EventInit {
  message?: string | undefined;
  filename?: string | undefined;
  lineno?: number | undefined;
  colno?: number | undefined;
  error?: unknown;
}

/** https://html.spec.whatwg.org/#errorevent */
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

export const ErrorEvent = /* @__PURE__ */ defineErrorEvent(Event);

export interface CloseEventInit extends EventInit {
  wasClean?: boolean | undefined;
  code?: number | undefined;
  reason?: string | undefined;
}

/** https://websockets.spec.whatwg.org/#the-closeevent-interface */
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

export const CloseEvent = /* @__PURE__ */ defineCloseEvent(Event);

export interface ProgressEventInit extends EventInit {
  lengthComputable?: boolean | undefined;
  loaded?: number | undefined;
  total?: number | undefined;
}

/** https://xhr.spec.whatwg.org/#interface-progressevent */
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

export const ProgressEvent = /* @__PURE__ */ defineProgressEvent(Event);

/** A window, a port or a service worker, of any realm. */
export interface MessageEndpoint {
  postMessage(message: unknown): void;
}

export interface MessageEventInit<Data = unknown> extends EventInit {
  data?: Data;
  origin?: string | undefined;
  lastEventId?: string | undefined;
  source?: MessageEndpoint | null | undefined;
  ports?: readonly MessageEndpoint[] | undefined;
}

/** https://html.spec.whatwg.org/#messageevent */
export interface MessageEvent<Data = unknown> extends Event {
  readonly data: Data;
  readonly origin: string;
  readonly lastEventId: string;
  readonly source: MessageEndpoint | null;
  readonly ports: readonly MessageEndpoint[];
  /** @deprecated Use the constructor. */
  initMessageEvent(
    type: string,
    bubbles?: boolean,
    cancelable?: boolean,
    data?: Data,
    origin?: string,
    lastEventId?: string,
    source?: MessageEndpoint | null,
    ports?: readonly MessageEndpoint[],
  ): void;
}

export interface MessageEventConstructor extends Omit<EventInterface<MessageEvent, never>, never> {
  new <Data = unknown>(type: string, eventInitDict?: MessageEventInit<Data>): MessageEvent<Data>;
}

const toEndpoint: Convert = (value, member) =>
  isObject(value) && 'postMessage' in value ? value : wrongType(member, 'able to postMessage', value);

/** @internal */
export function defineMessageEvent(Base: object): MessageEventConstructor {
  const data: Convert = (value = null) => value;
  const source: Convert = (value, member) => (value == null ? null : toEndpoint(value, member));
  const ports: Convert = (value = [], member) => Object.freeze(toSequence(value, member, toEndpoint));
  const [lastEventId, origin] = [toDOMString, toUSVString];
  const Class = defineEventInterface<MessageEventConstructor>({
    name: 'MessageEvent',
    Base,
    members: {
      data,
      lastEventId,
      origin,
      ports,
      source,
    },
  });
  defineInitializer(Class.prototype, 'initMessageEvent', { data, origin, lastEventId, source, ports });
  return Class;
}

export const MessageEvent = /* @__PURE__ */ defineMessageEvent(Event);
