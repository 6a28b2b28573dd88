// Lets an event, or a listener's parameter, be typed with the global `Event` of Node's declarations. Nothing here exists
// at run time.
//
// Our `Event` and the DOM's are assignable to each other. Ours and Node's are not, in either direction: Node declares
// `eventPhase` as `0 | 2` and a path of at most one target, and leaves out constants such as `AT_TARGET`.
//
// `HostEvent` and `IfHostEvent` are resolved where they are used, so no other library's declarations have to name them.

/** The global `Event` of a program that has one without the DOM's declarations. In any other program it is `never`. */
export type HostEvent = typeof globalThis extends { document: unknown }
  ? never
  : typeof globalThis extends { Event: { prototype: infer E } }
    ? E
    : never;

/** `T` in a program that has a `HostEvent`. In any other it is `never`, which adds nothing to a union. */
export type IfHostEvent<T> = [HostEvent] extends [never] ? never : T;

/**
 * A function that listens for an `E`, but whose parameter is typed with the global `Event` or `CustomEvent` of Node's
 * declarations.
 */
export interface HostCallback<E, This = unknown> {
  // A function is checked against this signature. It has the host's event, with what `E` adds, such as `detail`.
  (this: This, event: HostEvent & Omit<E, keyof HostEvent>): unknown;
  // Any listener fits this one, because the compiler compares overloads with `any` for their type parameters. It is here
  // for two reasons. Code that reads a callback from our types can still call it with an `E`. And the compiler takes no
  // parameter types from a mix of generic and plain signatures, so a listener with no annotation still gets an `E`.
  <Same extends E>(this: This, event: Same): unknown;
}

/** A copy of a type that has no name, since Node's declarations do not let other libraries name theirs. */
type Spelled<T> = T extends object ? { [Key in keyof T]: T[Key] } : T;

/** The options that a method of the global `EventTarget` takes, in a program that has a `HostEvent`. Otherwise `Ours`. */
export type HostOptions<Method extends string, Ours> = [HostEvent] extends [never]
  ? Ours
  : typeof globalThis extends {
        EventTarget: { prototype: Record<Method, (type: never, listener: never, options?: infer Options) => void> };
      }
    ? Spelled<Options>
    : Ours;
