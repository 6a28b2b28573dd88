/**
 * A function of the program's may have a `call` property of its own, or no prototype, so it is run by `call.call`.
 * This is that of every function. Mini-programs hide or replace the name `Function`.
 */
export const { call } = Object as CallableFunction as { call: (this: unknown, ...values: unknown[]) => unknown };
