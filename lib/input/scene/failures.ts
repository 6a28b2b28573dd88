// A program's hooks, such as `[defaultAction]`, `[getTheParent]` and `isFocusable`, may throw in any step of a call.
// That ends the call. The hover, the capture and the focus record a step only once its event was dispatched, so a later
// call sends the events that are still due.

export class Failures {
  /** Whether a call was cut short, and no call has run to its end since. */
  isRecovering = false;
  private first: { error: unknown } | undefined = undefined;

  /** Keeps the error for the router's caller. */
  keep(error: unknown): void {
    this.first ??= { error };
  }

  /** Throws the first error that was kept, and forgets it. */
  throwKept(): void {
    const { first } = this;
    this.first = undefined;
    if (first) throw first.error;
  }
}
