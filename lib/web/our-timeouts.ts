// Tells the `AbortSignal.timeout` functions that the library made, and the reasons that they give, from any others.
import { defineHidden, isObject } from '../host/objects';
import { privateKey } from '../host/private-key';

const timeoutKey = /* @__PURE__ */ privateKey('timeout');

export function markAsOurTimeout<Value extends object>(functionOrReason: Value): Value {
  defineHidden(functionOrReason, timeoutKey, true);
  return functionOrReason;
}

export function isOurTimeout(functionOrReason: unknown): boolean {
  return isObject(functionOrReason) && timeoutKey in functionOrReason;
}
