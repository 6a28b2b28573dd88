// The types that give listeners their events. Nothing here exists at run time.
//
// A library that is built on ours publishes declarations, and its compiler has to write these types down. So the main
// entry exports each type that is exported here, and the reference below loads that entry whichever one is imported.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- nothing is imported, so there is no cycle
/// <reference path="../index.ts" preserve="true" />

declare global {
  /**
   * The keys of the properties by which event-target-tree's types remember their type arguments. They are global
   * because the declaration of an anonymous subclass lists its properties, and can name no key that it has not imported.
   */
  interface __eventTargetTree {
    /** A target's event map. */
    readonly eventMap: unique symbol;
    /** The type of the members of a target's tree. */
    readonly nodeType: unique symbol;
    /** The only event types that a strict target takes. */
    readonly knownTypes: unique symbol;
    /** The only events that a strict target dispatches. */
    readonly knownEvents: unique symbol;
    /** The event that goes with the `type` of a class from `defineEvent`. */
    readonly namedEvent: unique symbol;
    /** Tells the `type` of a class from `defineEvent` from any other string. */
    readonly ofClass: unique symbol;
  }

  // It has the name of its interface, because the compiler may write either of the two into a declaration. It is a
  // `var`, so that two copies of the library may both declare it.
  /** For event-target-tree's declarations only. There is no such variable at run time. */
  var __eventTargetTree: __eventTargetTree;
}

/** The event map of a target that declares none. */
export type NoEvents = Record<never, never>;

/**
 * Lets a function infer a target's event map, and the type of its tree's members. The properties are optional, so the
 * host's targets fit too. Each wraps its type, because from a bare optional property TypeScript 5.0 infers `undefined`.
 */
export interface HasEventMap<Events = unknown, Node = unknown> {
  readonly [__eventTargetTree.eventMap]?: { readonly type: Events };
  readonly [__eventTargetTree.nodeType]?: { readonly type: Node };
}

/**
 * Lets a function infer the only event types and events that a strict target takes. For any other target nothing is
 * inferred. Each is a method's parameter, which is compared both ways, so that a subclass may take more than its base.
 */
export interface AcceptsOnly<Types = string, Events = unknown> {
  readonly [__eventTargetTree.knownTypes]?: { takes(type: Types): void };
  readonly [__eventTargetTree.knownEvents]?: { takes(event: Events): void };
}

/**
 * Keeps a subclass with more events assignable to its base. To compare two targets, the compiler compares their methods
 * with `any` for `Type`. This then widens the callback's type, so that only the maps decide. In a call it is `never`.
 * `NonNullable<unknown>` would not do, since the compiler would read that `unknown` as `Type`, and infer it from a callback.
 */
export type WhenCompared<Type> = unknown extends Type ? Record<never, never> | undefined : never;

/** `NoInfer`, which TypeScript 5.0 lacks: the compiler checks an argument against `T`, but infers nothing from it. */
export type NotInferred<T> = [T][T extends unknown ? 0 : never];

/** A string that gives its listeners an `E`, even with no event map: the `type` of a class from `defineEvent`. */
export type EventType<E> = string & { readonly [__eventTargetTree.namedEvent]?: E };

/** The event that an `EventType` stands for, or `Otherwise` for a plain string. */
export type NamedEvent<Type, Otherwise> = typeof __eventTargetTree.namedEvent extends keyof Type
  ? NonNullable<Type[typeof __eventTargetTree.namedEvent & keyof Type]>
  : Otherwise;

/** `Type` if it is an `EventType`, and `never` for a plain string, which a parameter of that type would accept too. */
export type OnlyEventType<Type> = Type & (typeof __eventTargetTree.namedEvent extends keyof Type ? unknown : never);

/**
 * The event that a map has for a type: `Events[Type]`. With both sides wrapped in an object, the compiler works it out
 * even for a map such as `OwnEvents & More`, where `More` is a type parameter.
 */
export type EventIn<Events, Type extends string> = { map: Events } extends { map: Record<Type, infer E> }
  ? E
  : Events[Type & keyof Events];

/**
 * The union of a map's events, worked out as in `EventIn`. The test of `map` puts that off while the whole map is
 * still a type parameter.
 */
export type EventsIn<Events> = {
  map: Events;
  copy: { [Type in keyof Events]: Type extends string ? EventIn<Events, Type> : never };
} extends { map: object; copy: Record<string, infer E> | object }
  ? E
  : Events[keyof Events];

/** The members of an event that refer to targets, in a tree of `Node`s and for a listener on a `Receiver`. */
export interface InTree<Node, Receiver> {
  readonly target: Node;
  readonly currentTarget: Receiver;
  composedPath(): Node[];
}

/** An `E` whose `target` and `composedPath()` are `Node`s, and whose `currentTarget` is a `Receiver`. */
export type TreeEvent<E, Node, Receiver> = {
  [Key in keyof E]: Key extends keyof InTree<Node, Receiver> ? InTree<Node, Receiver>[Key] : E[Key];
};

/**
 * What a listener gets for an `E`, for declaring a listener on its own. That is a `TreeEvent` if the tree's `Node` is
 * known, and else `E` itself. A class with private members cannot be copied member by member, so it is intersected.
 */
export type ListenerEvent<E, Node, Receiver = Node> = unknown extends Node
  ? E
  : unknown extends E
    ? E
    : { [Key in keyof E]: E[Key] } extends E
      ? TreeEvent<E, NotInferred<Node>, Receiver>
      : InTree<NotInferred<Node>, Receiver> & E;

/** What a listener gets for an event type that is in the map. */
export type MappedEvent<Events, Type extends keyof Events & string, Node, Receiver> = unknown extends Node
  ? Events[Type]
  : ListenerEvent<EventIn<Events, Type>, Node, Receiver>;

/** A well-known symbol such as `Symbol.dispose`, or `never` if the program's TypeScript library does not declare it. */
export type WellKnown<Name extends string> = typeof globalThis extends {
  Symbol: Record<Name, infer Key extends symbol>;
}
  ? Key
  : never;
