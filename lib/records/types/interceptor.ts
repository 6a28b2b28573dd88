// The contract by which other code takes part in the dispatches of one event.
import type { PathItem } from './path';
import type { Listener, Run } from './target';

/** The standard's activation target, with the default action that it offered. */
export interface Activation {
  readonly item: PathItem;
  readonly action: Run;
  /** Runs in place of the action if the event was canceled. */
  readonly undo: Run | undefined;
}

/** Takes part in each dispatch of one event. The host's events, compat's wrappers, and traced or awaited events have one. */
export interface Interceptor {
  /** The path has been built. `first` is null if it is empty. */
  begin(first: PathItem | null, activation: Activation | null): void;
  /**
   * Has to call `run` on the item's target, in place of the dispatch, and return its result.
   * `listener` is null for a default action.
   */
  call(run: Run, item: PathItem, event: object, listener: Listener | null): unknown;
  /** The canceled flag was set. */
  cancel(event: object): void;
  /** Both passes are over. The default action is still to come. */
  end(): void;
}

export interface ForeignInterceptor extends Interceptor {
  /** What listeners get in place of an event whose members cannot be overlaid. */
  standIn?: object;
  /** Whether the host has not dispatched the event since we did, so that its `target` is still ours. */
  isStillOurs(): boolean;
  /** Whether one of our listeners has passed the event to a target of the host's, which is dispatching it now. */
  isWithHost(): boolean;
}
