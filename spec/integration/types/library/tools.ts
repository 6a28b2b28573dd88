// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a mixin's constructor has to take any[]
export type Constructor<Instance> = new (...args: any[]) => Instance;

/** A function with the signature of `inner`. Exporting it makes the compiler write that signature down. */
export function wrap<Args extends unknown[], Result>(inner: (...args: Args) => Result) {
  return (...args: Args) => inner(...args);
}

/** A copy of an object's members. Exporting it makes the compiler write down the type of each. */
export function members<T>(object: T) {
  return object as { [Key in keyof T]: T[Key] };
}
