// event-layout.ts for the build that test runners load. They compare and print an event's record, so the time and
// the links are private here: events that were made alike are equal, and their snapshots are stable.
import { proxySentinel } from './keys';
import type * as types from './types';
import { Phase } from './types';

class EventRecord implements types.EventRecord {
  declare proxySentinel: object;
  type: string;
  flags: types.EventFlag;
  detail: unknown = undefined;
  eventPhase = Phase.None;
  unreportedErrors: unknown[] | null = null;
  readonly #owner: object;
  readonly #timeStamp: number;
  #target: object | null = null;
  #currentTarget: object | null = null;
  #relatedTarget: object | null = null;
  #item: types.PathItem | null = null;
  #pathBuilder: types.PathBuilder | null = null;
  #interceptor: types.Interceptor | null = null;
  #foreign: types.ForeignInterceptor | null = null;

  constructor(owner: object, type: string, flags: types.EventFlag, timeStamp: number) {
    this.#owner = owner;
    this.#timeStamp = timeStamp;
    this.type = type;
    this.flags = flags;
  }

  get owner(): object {
    return this.#owner;
  }

  get timeStamp(): number {
    return this.#timeStamp;
  }

  get target(): object | null {
    return this.#target;
  }

  set target(value: object | null) {
    this.#target = value;
  }

  get currentTarget(): object | null {
    return this.#currentTarget;
  }

  set currentTarget(value: object | null) {
    this.#currentTarget = value;
  }

  get relatedTarget(): object | null {
    return this.#relatedTarget;
  }

  set relatedTarget(value: object | null) {
    this.#relatedTarget = value;
  }

  get item(): types.PathItem | null {
    return this.#item;
  }

  set item(value: types.PathItem | null) {
    this.#item = value;
  }

  get pathBuilder(): types.PathBuilder | null {
    return this.#pathBuilder;
  }

  set pathBuilder(value: types.PathBuilder | null) {
    this.#pathBuilder = value;
  }

  get interceptor(): types.Interceptor | null {
    return this.#interceptor;
  }

  set interceptor(value: types.Interceptor | null) {
    this.#interceptor = value;
  }

  get foreign(): types.ForeignInterceptor | null {
    return this.#foreign;
  }

  set foreign(value: types.ForeignInterceptor | null) {
    this.#foreign = value;
  }
}

// It is on the prototype, where printers and comparisons do not look.
EventRecord.prototype.proxySentinel = proxySentinel;

export function createEventRecord(
  owner: object,
  type: string,
  flags: types.EventFlag,
  timeStamp: number,
): types.EventRecord {
  return new EventRecord(owner, type, flags, timeStamp);
}
