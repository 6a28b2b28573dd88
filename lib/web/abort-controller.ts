import { privateKey } from '../host/private-key';
import { ownRecord, proxySentinel } from '../records/keys';
import type { OwnedRecord } from '../records/types/target';
import { wrongType } from '../webidl/errors';
import { makePrintable } from '../webidl/inspect';
import { defineInterface } from '../webidl/interfaces';
import { requireNew } from '../webidl/require-new';
import { type AbortSignal, abortSignal, createSignal } from './abort-signal';

interface ControllerRecord extends OwnedRecord {
  readonly signal: AbortSignal;
}

const controllerKey = /* @__PURE__ */ privateKey('controller');

/**
 * Makes a signal, and aborts it on request. Use it to remove listeners or to end a wait.
 * https://dom.spec.whatwg.org/#interface-abortcontroller
 *
 * @example
 * ```ts
 * import { Event, EventTarget } from 'event-target-tree';
 * import { AbortController } from 'event-target-tree/web';
 *
 * const controller = new AbortController();
 * const clock = new EventTarget();
 * clock.addEventListener('tick', () => console.log('tick'), { signal: controller.signal });
 * clock.dispatchEvent(new Event('tick')); // → tick
 * controller.abort();
 * clock.dispatchEvent(new Event('tick')); // The listener is gone.
 * ```
 */
export class AbortController {
  constructor() {
    requireNew(this, 'AbortController', 'abort');
    const record: ControllerRecord = { proxySentinel, owner: this, signal: createSignal() };
    Object.defineProperty(this, controllerKey, { value: record, configurable: true });
  }

  /** The signal that `abort` aborts. */
  get signal(): AbortSignal {
    return signalOf(this);
  }

  /** Aborts the signal, unless it is aborted already. The reason is an AbortError unless one is given. */
  abort(reason?: unknown): void;
  abort(): void {
    abortSignal(signalOf(this), arguments[0]);
  }
}

makePrintable(AbortController.prototype);
defineInterface(AbortController, 'AbortController');

function signalOf(receiver: unknown): AbortSignal {
  const found = (receiver as Record<symbol, ControllerRecord> | null | undefined)?.[controllerKey];
  const record = ownRecord(receiver, controllerKey, found);
  return record ? record.signal : wrongType('this', 'an AbortController', receiver);
}
