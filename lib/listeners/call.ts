type Call = (this: unknown, receiver: unknown, ...values: unknown[]) => unknown;

/**
 * `Function.prototype.call`. A program's function may have a `call` property of its own, or no prototype, so it is run
 * as `call.call(fn, receiver, event)`. We take it from another function, since mini-programs hide the name `Function`.
 */
export const call = Object.keys.call as Call;
