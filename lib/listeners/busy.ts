// Whatever is being told of an error may dispatch, and so cause another. It is busy then, and that error passes it by.
// Each step of such a chain makes one more of them busy, so the chain ends.

/** The records of error boundaries, and one object that stands for all error handlers. */
let busy: readonly object[] = [];

export function isBusy(receiver: object): boolean {
  return busy.indexOf(receiver) >= 0;
}

function runWith(receivers: readonly object[], steps: () => void): void {
  const former = busy;
  busy = receivers;
  try {
    steps();
  } finally {
    busy = former;
  }
}

export function whileBusy(receiver: object, steps: () => void): void {
  runWith(busy.concat(receiver), steps);
}

/** For a rejection, which comes later: what is busy now will count as busy then, or the chain could go on for ever. */
export function keepingBusy(steps: (error: unknown) => void): (error: unknown) => void {
  const receivers = busy;
  return (error) => runWith(receivers, () => steps(error));
}
