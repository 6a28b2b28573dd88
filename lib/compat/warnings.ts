import { globals } from '../host/globals';
import { requireFunction } from '../webidl/conversions';

/** @internal */
export const enum WarningCode {
  InitDuringDispatch = 'W01',
  FalsyCancelBubble = 'W02',
  TruthyReturnValue = 'W03',
  NotCancelable = 'W04',
  CanceledWhilePassive = 'W05',
  DuplicateListener = 'W06',
  OptionIgnored = 'W07',
  InvalidListener = 'W08',
  InvalidHandler = 'W09',
}

const messages: Record<WarningCode, string> = {
  W01: 'initEvent() does nothing while the event is being dispatched.',
  W02: 'Setting cancelBubble to a falsy value does nothing.',
  W03: 'Setting returnValue to a truthy value does nothing.',
  W04: 'The event was not canceled: it is not cancelable.',
  W05: 'The event was not canceled: the listener is passive.',
  W06: 'The target already has this %o listener, so it was not added: %o',
  W07: 'The duplicate listener asked for another %o option, which was ignored.',
  W08: 'This listener is not a function and has no handleEvent method: %o',
  W09: 'This event handler is not a function: %o',
};

let handler: setWarningHandler.WarningHandler | undefined;

/** Sends warnings to `value` instead of `console.warn`. `undefined` restores the default. */
export function setWarningHandler(value: setWarningHandler.WarningHandler | undefined): void {
  if (value !== undefined) requireFunction(value, 'handler');
  handler = value;
}

export declare namespace setWarningHandler {
  interface Warning {
    /** W01 to W09. */
    code: string;
    /** A `console.warn` format for `args`. */
    message: string;
    args: any[];
  }
  type WarningHandler = (warning: Warning) => void;
}

/** @internal */
export function warn(code: WarningCode, ...args: unknown[]): void {
  try {
    if (handler) handler({ code, message: messages[code], args });
    else globals.console?.warn?.(messages[code], ...args);
  } catch {
    // The call that earned the warning is one that event-target-shim tolerates. It must not throw.
  }
}
