// Methods such as `text` and `pipeTo` lock a body with a reader of the host's, which nobody can cancel. These wrappers
// get the bytes through `getReader` instead, and have the host's method work on those.
import { attempt } from '../../host/attempt';
import { globals, readGlobal } from '../../host/globals';
import { type Method } from '../patching';
import {
  type Reader,
  type Response,
  type ResponseConstructor,
  type Stream,
  bodyMethods,
  wrapOwn,
} from './response-reads';

interface StreamController {
  enqueue(chunk: Uint8Array): void;
  close(): void;
}

interface UnderlyingSource {
  pull(controller: StreamController): Promise<void>;
  cancel(reason: unknown): Promise<void>;
}

type Methods = Record<string, Method>;
type StreamConstructor = new (source: UnderlyingSource, strategy: { highWaterMark: number }) => Methods;

export function readBodyByReader(response: Response): void {
  for (const name of bodyMethods) {
    wrapOwn(response, name, (callHost) => {
      const { body, bodyUsed, headers } = response;
      // For a body that is used already, the host has its own error.
      if (!body?.getReader || body.locked || bodyUsed || typeof readGlobal('Response') !== 'function') {
        return callHost();
      }
      return readAll(body.getReader()).then((bytes) =>
        new (globals.Response as ResponseConstructor)(bytes, { headers })[name](),
      );
    });
  }
}

function readAll(reader: Reader): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  function readRest(): Promise<Uint8Array> {
    return reader.read().then((result) => {
      if (result.done) return concatenate(chunks);
      chunks.push(result.value);
      return readRest();
    });
  }
  return readRest();
}

function concatenate(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export function pipeByReader(stream: Stream): void {
  for (const name of ['pipeTo', 'pipeThrough', 'tee']) {
    wrapOwn(stream, name, (callHost, args) => {
      // After a pipe with this option the program may read on, so the host has to be the one who unlocks the stream.
      const { preventCancel } = Object(args[1]) as { preventCancel?: unknown };
      const relay = stream.locked || preventCancel ? undefined : createRelay(stream);
      return relay ? relay[name](...args) : callHost();
    });
  }
}

/** A stream of the same chunks. Undefined on a host whose streams cannot be constructed. */
function createRelay(stream: Stream): Methods | undefined {
  const source: UnderlyingSource = {
    pull: (controller) =>
      reader.read().then((result) => (result.done ? controller.close() : controller.enqueue(result.value))),
    cancel: (reason) => reader.cancel(reason),
  };
  const relay = attempt(() => new (globals.ReadableStream as StreamConstructor)(source, { highWaterMark: 0 }));
  if (!relay) return undefined;
  const reader = stream.getReader!();
  return relay;
}
