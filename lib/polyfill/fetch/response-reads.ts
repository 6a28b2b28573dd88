// Wrapping the ways of reading one response. Its class stays as it is.
import { defineHidden } from '../../host/objects';
import type { Method } from '../patching';
import type { Guard } from './guards';

export interface Reader {
  readonly closed?: Promise<unknown>;
  read(): Promise<{ done: true } | { done: false; value: Uint8Array }>;
  cancel(reason?: unknown): Promise<void>;
}

export interface Stream {
  readonly locked?: boolean;
  cancel?(): Promise<void>;
  getReader?(): Reader;
}

/** Some hosts' responses have no stream, and that of node-fetch has one of Node's, which has none of the members above. */
export interface Response {
  readonly body?: Stream | null;
  readonly bodyUsed?: boolean;
  readonly headers?: unknown;
}

export type ResponseConstructor = new (
  body: Uint8Array,
  init: { headers: unknown },
) => Response & Record<string, Method>;

/** Is told of what reading a response makes. */
export interface ReadObserver {
  onClone(copy: Response): void;
  onStream(stream: Stream): void;
  onReader(reader: Reader): void;
}

export const bodyMethods = ['arrayBuffer', 'blob', 'formData', 'json', 'text'];

/** Passes each promise of reading the response, or a clone of it, through `guard`. */
export function guardReads(response: Response, guard: Guard, observer?: ReadObserver): void {
  function guardStream(): void {
    const { body } = response;
    if (!body) return;
    observer?.onStream(body);
    wrapOwn(body, 'pipeTo', guard);
    onResult(body, 'getReader', (reader: Reader) => {
      wrapOwn(reader, 'read', guard);
      observer?.onReader(reader);
    });
  }

  for (const name of bodyMethods) wrapOwn(response, name, guard);
  guardStream();
  onResult(response, 'clone', (copy: Response) => {
    // Cloning gives the original a new stream too.
    guardStream();
    if (observer) observer.onClone(copy);
    else guardReads(copy, guard);
  });
}

function onResult<Result>(object: object, name: string, observe: (result: Result) => void): void {
  wrapOwn(object, name, (callHost) => {
    const result = callHost() as Result;
    observe(result);
    return result;
  });
}

type Wrapper = (callHost: () => unknown, args: unknown[]) => unknown;

/** Wraps a method for one object only, if the object has it. */
export function wrapOwn(object: object, name: string, wrapper: Wrapper): void {
  const method = (object as Partial<Record<string, Method>>)[name];
  if (typeof method !== 'function' || !Object.isExtensible(object)) return;
  defineHidden(object, name, (...args: unknown[]) => wrapper(() => method.apply(object, args), args));
}
