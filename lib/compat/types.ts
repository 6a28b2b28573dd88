// The shapes behind compat's types. Version 5 has EventTarget<Events, Attributes, Mode> and
// version 6 has EventTarget<Events, Mode>; the second argument tells which is meant.
import type { AnyEvent, Event as CoreEvent } from '../classes/event';
import type { AbortSignalLike, AddEventListenerOptions, EventListenerOptions } from '../types/dictionaries';
import type { Event } from './event';

/** Version 5's way to give an event a literal type: `Event & Type<'abort'>`. */
export type Type<T extends string> = { type: T };

/** The types that compat's declarations are made of. A library that builds on compat must be able to name them. */
export declare namespace CompatTypes {
  /** "strict" knows the mapped types only, "standard" any real event, and "loose" plain objects too. */
  type Mode = 'strict' | 'standard' | 'loose';

  type Callback<This, E> = (this: This, event: E) => void;

  interface CallbackObject<E> {
    handleEvent(event: E): void;
  }

  type Listener<This, E> = Callback<This, E> | CallbackObject<E>;

  /** Version 5 does not say what `this` is, so a listener may declare any. */
  type AnyThisListener<Events, T, M> = (event: T extends keyof Events ? Events[T] : UnlessStrict<M, Event>) => void;

  interface AddOptions extends Omit<AddEventListenerOptions, 'signal'> {
    signal?: AbortSignalLike | null | undefined;
  }

  interface PlainEvent {
    [field: string]: any;
    type: string;
  }

  /** What has to be given of a mapped event: its type, and the fields that Event does not supply. */
  type EventData<Events, T extends keyof Events> = { readonly type: T } & Omit<Events[T], keyof Event> &
    Partial<Omit<CoreEvent, 'type'>>;

  type Attributes<This, Events> = { [T in keyof Events & string as `on${T}`]: Callback<This, Events[T]> | null };

  type NamedAttributes<Named> = { [Name in keyof Named]: ((event: Named[Name]) => void) | null };

  type UnlessStrict<M, T> = M extends 'strict' ? never : T;

  interface Methods<Events, M> {
    readonly [__eventTargetTree.eventMap]?: { readonly type: Events };

    addEventListener<T extends keyof Events & string>(
      type: T,
      callback?: Listener<this, Events[T]> | null,
      options?: AddOptions | boolean,
    ): void;
    addEventListener(
      type: UnlessStrict<M, string>,
      callback?: Listener<this, Event> | null,
      options?: AddOptions | boolean,
    ): void;
    addEventListener<T extends (keyof Events & string) | UnlessStrict<M, string>>(
      type: T,
      callback: AnyThisListener<Events, T, M>,
      options?: AddOptions | boolean,
    ): void;

    removeEventListener<T extends keyof Events & string>(
      type: T,
      callback?: Listener<this, Events[T]> | null,
      options?: EventListenerOptions | boolean,
    ): void;
    removeEventListener(
      type: UnlessStrict<M, string>,
      callback?: Listener<this, Event> | null,
      options?: EventListenerOptions | boolean,
    ): void;
    removeEventListener<T extends (keyof Events & string) | UnlessStrict<M, string>>(
      type: T,
      callback: AnyThisListener<Events, T, M>,
      options?: EventListenerOptions | boolean,
    ): void;

    dispatchEvent<T extends keyof Events & string>(event: EventData<Events, T>): boolean;
    dispatchEvent(event: UnlessStrict<M, M extends 'loose' ? AnyEvent | PlainEvent : AnyEvent>): boolean;
  }

  type Target<Events, Second, M> = Methods<Events, Second extends Mode ? Second : M> &
    NamedAttributes<Second extends Mode ? unknown : Second>;
}
