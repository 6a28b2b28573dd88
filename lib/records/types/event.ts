// The state of an event. Below the public classes, an event is just an object that has this record.
import type { EventFlag, Phase } from './flags';
import type { ForeignInterceptor, Interceptor } from './interceptor';
import type { PathItem, PathState } from './path';
import type { OwnedRecord, TargetRecord, UnreportedErrors } from './target';

export interface EventRecord extends OwnedRecord, PathState, UnreportedErrors {
  readonly timeStamp: number;
  /** Undefined unless this is a CustomEvent. */
  detail: unknown;
  eventPhase: Phase;
  currentTarget: object | null;
  /** The path's item for `currentTarget`. Null outside a dispatch, and at a lone target unless there is an interceptor. */
  item: PathItem | null;
  interceptor: Interceptor | null;
  /** Set for an event that is not one of ours. */
  foreign: ForeignInterceptor | null;
  /** Does for this event what a `DispatchHook` does for a whole copy of the library. */
  wrapper: DispatchWrapper | null;
}

/** The standard's dispatch algorithm. `trust` is `EventFlag.Trusted` or `EventFlag.None`. */
export type Dispatch = (
  target: object,
  targetRecord: TargetRecord,
  event: object,
  eventRecord: EventRecord,
  trust: EventFlag,
) => boolean;

/** While it is set, it is called in place of a dispatch. It has to unset itself and call `dispatch`. */
export type DispatchWrapper = (dispatch: Dispatch, ...args: Parameters<Dispatch>) => boolean;
