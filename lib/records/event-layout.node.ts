// event-layout.ts for the build that test runners load. They compare and print an event's record, so the time and
// the links are private here: events that were made alike are equal, and their snapshots are stable.
import { witness } from './keys';
import type * as types from './types';

class EventRecord implements types.EventRecord {
  declare witness: object;
  declare type: string;
  declare flags: types.EventFlag;
  declare detail: unknown;
  declare eventPhase: types.Phase;
  readonly #owner: object;
  readonly #timeStamp: number;
  #target: object | null = null;
  #currentTarget: object | null = null;
  #relatedTarget: object | null = null;
  #item: types.PathItem | null = null;
  #router: types.Router | null = null;
  #escort: types.Escort | null = null;

  constructor(owner: object, type: string, flags: types.EventFlag, timeStamp: number) {
    this.#owner = owner;
    this.#timeStamp = timeStamp;
    this.type = type;
    this.flags = flags;
    this.detail = undefined;
    this.eventPhase = 0;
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

  get router(): types.Router | null {
    return this.#router;
  }

  set router(value: types.Router | null) {
    this.#router = value;
  }

  get escort(): types.Escort | null {
    return this.#escort;
  }

  set escort(value: types.Escort | null) {
    this.#escort = value;
  }
}

EventRecord.prototype.witness = witness;

export function createEventRecord(
  owner: object,
  type: string,
  flags: types.EventFlag,
  timeStamp: number,
): types.EventRecord {
  return new EventRecord(owner, type, flags, timeStamp);
}
