// A program's hook may throw at any step of a router's call. For `[getTheParent]` that means "not in the scene", for
// `isFocusable` "not focusable", and during a dispatch "this event is skipped". The call goes on, and throws at its end.
import { mustUnwind } from '../../dispatch/nesting';
import { reportToHost, throwAll } from '../../listeners/errors';

interface HookError {
  readonly error: unknown;
  /** The target whose ancestors the router was looking for, if that is when the hook threw. */
  readonly lostTarget: object | undefined;
}

export class HookErrors {
  /** The errors of the innermost call that is running. */
  private kept: HookError[] = [];

  keep(error: unknown, lostTarget?: object): void {
    // Listeners that pass the focus to each other for ever would only overflow again at the call's next step.
    if (mustUnwind(error)) throw error;
    this.kept.push({ error, lostTarget });
  }

  /** A call does not look for a lost target again, so that one destroyed widget makes one error. */
  hasLost(target: object): boolean {
    for (const { lostTarget } of this.kept) if (lostTarget === target) return true;
    return false;
  }

  /** Runs one call, and then throws its first error. Later ones are reported as uncaught, if the host has a way to. */
  throwAfter<Result>(call: () => Result): Result {
    const outer = this.kept;
    const kept: HookError[] = [];
    this.kept = kept;
    try {
      const result = call();
      if (kept.length === 0) return result;
    } catch (error) {
      kept.push({ error, lostTarget: undefined });
    } finally {
      this.kept = outer;
    }
    const errors = kept.map(({ error }) => error);
    return throwAll(errors.filter((error, index) => index === 0 || !reportToHost(error)));
  }
}
