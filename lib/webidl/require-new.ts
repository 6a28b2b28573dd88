// The ES5 builds use require-new.es5.ts in place of this file.

/**
 * In a class's constructor, refuses a call without `new`. Real classes see to that themselves.
 * @param _method A method that every instance has.
 */
export function requireNew(_instance: unknown, _className: string, _method: string): void {}
