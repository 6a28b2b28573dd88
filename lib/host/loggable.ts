// The ES5 builds use loggable.es5.ts in place of this file.

/** Prepares an error for a console that would not show it. Modern ones all do. */
export function toLoggable(error: unknown): unknown {
  return error;
}
