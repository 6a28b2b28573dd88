// event-layout.ts for the build that test runners load. They compare and print an event's record, so the time and
// the links are private here: events that were made alike are equal, and their snapshots are stable.
import { proxySentinel } from './keys';
import type { DispatchWrapper, EventRecord as Fields } from './types/event';
import { type EventFlag, Phase } from './types/flags';
import type { ForeignInterceptor, Interceptor } from './types/interceptor';
import type { PathBuilder, PathItem } from './types/path';

class EventRecord implements Fields {
  declare proxySentinel: object;
  type: string;
  flags: EventFlag;
  detail: unknown = undefined;
  eventPhase = Phase.None;
  unreportedErrors: unknown[] | null = null;
  readonly #owner: object;
  readonly #timeStamp: number;
  #target: object | null = null;
  #currentTarget: object | null = null;
  #relatedTarget: object | null = null;
  #item: PathItem | null = null;
  #pathBuilder: PathBuilder | null = null;
  #interceptor: Interceptor | null = null;
  #foreign: ForeignInterceptor | null = null;
  #wrapper: DispatchWrapper | null = null;

  constructor(owner: object, type: string, flags: EventFlag, timeStamp: number) {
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

  get item(): PathItem | null {
    return this.#item;
  }

  set item(value: PathItem | null) {
    this.#item = value;
  }

  get pathBuilder(): PathBuilder | null {
    return this.#pathBuilder;
  }

  set pathBuilder(value: PathBuilder | null) {
    this.#pathBuilder = value;
  }

  get interceptor(): Interceptor | null {
    return this.#interceptor;
  }

  set interceptor(value: Interceptor | null) {
    this.#interceptor = value;
  }

  get foreign(): ForeignInterceptor | null {
    return this.#foreign;
  }

  set foreign(value: ForeignInterceptor | null) {
    this.#foreign = value;
  }

  get wrapper(): DispatchWrapper | null {
    return this.#wrapper;
  }

  set wrapper(value: DispatchWrapper | null) {
    this.#wrapper = value;
  }
}

// It is on the prototype, where printers and comparisons do not look.
EventRecord.prototype.proxySentinel = proxySentinel;

export function createEventRecord(owner: object, type: string, flags: EventFlag, timeStamp: number): Fields {
  return new EventRecord(owner, type, flags, timeStamp);
}
