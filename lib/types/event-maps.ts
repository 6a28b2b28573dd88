// The types that give listeners their events. Nothing here exists at run time.

/** Carries a target's event map for type inference. */
export declare const eventMap: unique symbol;
/** Carries the type of the members of a target's tree. */
export declare const nodeType: unique symbol;
/** On a strict target: the only types, and the only events, that it takes. */
export declare const knownTypes: unique symbol;
export declare const knownEvents: unique symbol;
/** Carries the event that goes with a type. */
export declare const namedEvent: unique symbol;

/** The event map of a target that declares none. */
export type NoEvents = Record<never, never>;

/** From a bare optional member, TypeScript 5.0 would infer `undefined`. */
export interface Carried<T> {
  readonly type: T;
}

/**
 * To compare two targets, the compiler compares their methods with `any` for each type parameter. A callback's
 * type widens then, so that the targets are related by their maps and nodes alone.
 */
export type WhenCompared<Type> = unknown extends Type ? object : never;

/** Lets a signature infer a target's event map, and the type of its tree's members. */
export interface Mapped<Events = unknown, Node = unknown> {
  readonly [eventMap]?: Carried<Events>;
  readonly [nodeType]?: Carried<Node>;
}

/** A method, which is compared both ways, so that a subclass may know more than its base. */
interface Limit<T> {
  takes(value: T): void;
}

/** Lets a signature infer what a strict target takes. For any other target, the signature's defaults apply. */
export interface Knowing<Types = string, Events = unknown> {
  readonly [knownTypes]?: Limit<Types>;
  readonly [knownEvents]?: Limit<Events>;
}

/** A type that gives its listeners an `E`, with no event map: the `type` of a class from `defineEvent`. */
export type EventType<E> = string & { readonly [namedEvent]?: E };

/** The event that an `EventType` names. `Otherwise` is for a plain string. */
export type NamedEvent<Type, Otherwise> = typeof namedEvent extends keyof Type
  ? NonNullable<Type[typeof namedEvent & keyof Type]>
  : Otherwise;

/** Refuses a plain string, which an `EventType` alone would accept. */
export type Naming<Type> = Type & (typeof namedEvent extends keyof Type ? unknown : never);

/** `Events[Type]`. The wrappers make the compiler work it out even if a part of the map is a type parameter. */
export type EventIn<Events, Type extends string> = { map: Events } extends { map: Record<Type, infer E> }
  ? E
  : Events[Type & keyof Events];

/** Every event of a map, worked out as in `EventIn`. `map` makes the compiler wait until some of the map is known. */
export type EventsIn<Events> = {
  map: Events;
  copy: { [Type in keyof Events]: Type extends string ? EventIn<Events, Type> : never };
} extends { map: object; copy: Record<string, infer E> | object }
  ? E
  : Events[keyof Events];

/** `NoInfer`, which TypeScript 5.0 lacks. */
export type NotInferred<T> = [T][T extends unknown ? 0 : never];

/** The members of an event that tell of a tree. */
export interface InTree<Node, Receiver> {
  readonly target: Node;
  readonly currentTarget: Receiver;
  composedPath(): Node[];
}

/** An `E` on its way through a tree of `Node`s, as a listener on a `Receiver` sees it. */
export type TreeEvent<E, Node, Receiver> = {
  [Key in keyof E]: Key extends keyof InTree<Node, Receiver> ? InTree<Node, Receiver>[Key] : E[Key];
};

/**
 * What a listener gets for an `E`: that very type unless the tree's `Node` is known. A class with private
 * members cannot be copied member by member, so it is intersected.
 */
export type ListenerEvent<E, Node, Receiver = Node> = unknown extends Node
  ? E
  : unknown extends E
    ? E
    : { [Key in keyof E]: E[Key] } extends E
      ? TreeEvent<E, NotInferred<Node>, Receiver>
      : InTree<NotInferred<Node>, Receiver> & E;

/** What a listener gets for a type of the map. */
export type MappedEvent<Events, Type extends keyof Events & string, Node, Receiver> = unknown extends Node
  ? Events[Type]
  : ListenerEvent<EventIn<Events, Type>, Node, Receiver>;

/** A well-known symbol, where the program's TypeScript library has it. */
export type WellKnown<Name extends string> = typeof globalThis extends {
  Symbol: Record<Name, infer Key extends symbol>;
}
  ? Key
  : never;
