// Keeps error reporting from looping. A boundary or an error handler may dispatch an event, say to log the error, and a
// listener of that event may throw too. So each counts as busy while it runs, and the new error skips those that are.

/** The records of error boundaries, an object that stands for all error handlers, and one for the host. */
let busy: readonly object[] = [];

export function isBusy(receiver: object): boolean {
  return busy.indexOf(receiver) >= 0;
}

function runWith<Result>(receivers: readonly object[], steps: () => Result): Result {
  const former = busy;
  busy = receivers;
  try {
    return steps();
  } finally {
    busy = former;
  }
}

export function whileBusy<Result>(receiver: object, steps: () => Result): Result {
  return runWith(busy.concat(receiver), steps);
}

/**
 * Makes a callback for later, for which the boundaries that are busy now still count as busy. Otherwise a boundary that
 * dispatches to an async listener which always rejects would be called for ever.
 */
export function keepingBusy<Argument>(steps: (argument: Argument) => void): (argument: Argument) => void {
  const receivers = busy;
  return (argument) => runWith(receivers, () => steps(argument));
}
