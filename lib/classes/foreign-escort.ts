// Keeps an event that the library did not make in step with its record, and works around each host's faults.
import { ownSymbols, readFrom, writeTo } from '../host/builtins';
import { globals } from '../host/globals';
import { call } from '../listeners/call';
import { EventFlag, type EventRecord, type ForeignEscort, type Run } from '../records/types';

/** What is asked of an event, whoever made it. */
export interface RealEvent {
  [member: PropertyKey]: unknown;
  readonly type: string;
  readonly bubbles: boolean;
  readonly eventPhase: number;
  initEvent?(type: string, bubbles: unknown, cancelable: unknown): void;
}

/** @param host The prototype that has the host's members. */
export function createForeignEscort(event: RealEvent, eventRecord: EventRecord, host: object): ForeignEscort {
  /** Node's own note that it is dispatching the event. */
  let nodeField: symbol | undefined;
  /** What `readMark` gave when we last had the event. */
  let mark: unknown;
  /** Node never unsets an event's stop flag. Once that has had its effect, it is ignored. */
  let stopIsStuck: unknown;

  const read = (member: string): unknown => readFrom(host, member, event);
  /** A value that changes whenever the host dispatches the event. */
  const readMark = (): unknown => (nodeField ? event[nodeField] : read('target'));
  const cancel = (): void => (read('preventDefault') as () => void).call(event);

  /** Picks up what was done to the event behind our back. */
  function sync(): void {
    if (event.defaultPrevented) eventRecord.flags |= EventFlag.Canceled;
    if (!stopIsStuck && read('cancelBubble')) eventRecord.flags |= EventFlag.StopPropagation;
  }

  /** Makes sure that the host's next dispatch will change the mark. */
  function leaveMark(): void {
    // Browsers work these out from the host's target, which is about to go.
    for (const member in event) {
      if (member.match(/^(offset|layer)[XY]$/)) Object.defineProperty(event, member, { value: event[member] });
    }
    // From its second listener on, Node hides that it is dispatching, but it sets this field to false after each.
    nodeField = ownSymbols(event).filter((key) => String(key).match(/BeingDispatched/))[0];
    if (nodeField) writeTo(event, nodeField, 0, event);
    // Hosts keep the target, so it becomes one that nobody else has.
    else new (globals.EventTarget as new () => { dispatchEvent: Run })().dispatchEvent(event);
  }

  /** Has the host forget its trust and its stop flag, but not that the event was canceled. */
  function reset(): void {
    const target = read('target') as { nodeType?: number } | null;
    try {
      if (target && readMark() !== mark) {
        leaveMark();
        // A stop that outlasts a dispatch is left over from the last one. Chromium unsets it only on nodes.
        if (!target.nodeType && read('cancelBubble')) eventRecord.flags &= ~EventFlag.StopPropagation;
      }
    } catch {
      // The event is not this host's.
    }
    if (event.initEvent) event.initEvent(event.type, event.bubbles, event.cancelable);
    if (eventRecord.flags & EventFlag.Canceled) cancel();
    stopIsStuck = read('cancelBubble');
    mark = readMark();
  }

  return {
    isOurs: (lasts) => eventRecord.currentTarget || (lasts && readMark() === mark),
    begin(): void {
      sync();
      if (read('target') || event.isTrusted) reset();
    },
    call(run, item, shown): void {
      try {
        call.call(run, item.invocationTarget, shown);
      } finally {
        sync();
      }
    },
    cancel,
    end(): void {
      if (read('cancelBubble')) reset();
      mark = readMark();
    },
  };
}
