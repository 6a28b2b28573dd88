// `when()` for a target that inherits the host's, which would listen in the host's own list of listeners.
// https://wicg.github.io/observable/#event-target-integration
import { globals } from '../host/globals';
import { targetRecordOf } from '../records/target-record';
import type { AbortSignalLike, AddEventListenerOptions } from '../types/dictionaries';
import { toType } from '../webidl/conversions';
import { missingArguments } from '../webidl/errors';
import type { EventTarget } from './event-target';

interface Subscriber {
  readonly signal: AbortSignalLike;
  next(event: object): void;
}

type Observable = new (subscribe: (subscriber: Subscriber) => void) => object;

export function when(this: EventTarget, type: string, options?: AddEventListenerOptions | null): object {
  targetRecordOf(this, 'this');
  if (arguments.length < 1) missingArguments('when', '"type"');
  const name = toType(type);
  const { capture, passive } = options ?? {};
  return new (globals.Observable as Observable)((subscriber) => {
    this.addEventListener(name, (event) => subscriber.next(event), { capture, passive, signal: subscriber.signal });
  });
}
