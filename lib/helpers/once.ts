import type { AbortSignalLike } from '../core/types';
import { readSignal } from './arguments';
import { listen } from './listen';
import type { HostEvent, Target } from './types';

export interface OnceOptions {
  signal?: AbortSignalLike | undefined;
}

/**
 * Resolves with the next event, or rejects with the signal's reason. The dispatch is over by the
 * time that an `await` resumes, so it is too late to cancel the event.
 */
export function once<Events, Type extends keyof Events & string>(
  target: Target<Events>,
  type: Type,
  options?: OnceOptions,
): Promise<Events[Type]>;
export function once<T extends Target, Type extends string>(
  target: T,
  type: Type,
  options?: OnceOptions,
): Promise<HostEvent<T, Type>>;
export function once(target: Target, type: string, options: OnceOptions = {}): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const receive = (event: unknown, stop: () => void): void => {
      stop();
      resolve(event);
    };
    listen(target, type, readSignal(options), receive, reject);
  });
}
