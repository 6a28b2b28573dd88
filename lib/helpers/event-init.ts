import type { CustomEventInit, EventInit } from '../types/dictionaries';

const noDefaults: EventInit = {};

/** An init dictionary for a CustomEvent. What `init` leaves undefined comes from `defaults`. */
export function withDetail(detail: unknown, init: EventInit, defaults: EventInit = noDefaults): CustomEventInit {
  const { bubbles = defaults.bubbles, cancelable = defaults.cancelable, composed = defaults.composed } = init;
  return { bubbles, cancelable, composed, detail };
}
