// Listeners that trigger each other for ever use up the stack. Their error comes in the innermost dispatch, where a
// boundary or an error handler would have no room to run, and the next listener would only overflow again. So a dispatch
// that is nested more than a few deep does not catch a stack overflow, and the error unwinds to a shallow one.

const deepestShallowDispatch = 5;

/**
 * How the text of each engine's error begins. These are no regular expression, because V8 ends the process if it has to
 * compile one on a full stack.
 */
const overflowTexts = [
  'RangeError: Maximum call stack', // V8, JavaScriptCore and Hermes
  'InternalError: too much recursion', // SpiderMonkey
  'InternalError: stack overflow', // QuickJS
  'RangeError: callstack limit', // Duktape
  'RangeError: valstack limit',
  'RangeError: C stack overflow',
  'Error: call stack overflow', // MuJS
  'exception stack overflow',
  'stack overflow',
  'Error: Out of stack space', // Chakra
];

/** How many dispatches are under way. `dispatch` keeps it up to date. */
export const nesting = { depth: 0 };

/** Whether the current dispatch has to let `error` pass. */
export function mustUnwind(error: unknown): boolean {
  if (nesting.depth <= deepestShallowDispatch) return false;
  try {
    const text = String(error);
    return overflowTexts.some((start) => text.indexOf(start) === 0);
  } catch (failure) {
    // A value that has no text gives a TypeError. Otherwise there was no room even for this test.
    return !(failure instanceof TypeError);
  }
}
