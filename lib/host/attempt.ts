// A sandbox may keep a built-in only to throw, as Temporal does `WeakRef`, and SES does `Date.now`. Only using a built-in
// shows whether it works. One that throws, when it is read or when it is called, counts as absent.

/** Returns the result of `use`, or undefined if that throws. */
export function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** Whether `use` returns without throwing. */
export function works(use: () => unknown): boolean {
  try {
    use();
    return true;
  } catch {
    return false;
  }
}
