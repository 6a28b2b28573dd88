/** A function of the program's may have a `call` property of its own, or no prototype, so it is run by `call.call`. */
export const { call } = Function.prototype;
