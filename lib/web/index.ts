export { AbortController } from './abort-controller';
export { AbortSignal, type Sequence } from './abort-signal';
export { DOMException, type DOMExceptionConstructor } from './dom-exception';
export {
  CloseEvent,
  type CloseEventInit,
  ErrorEvent,
  type ErrorEventInit,
  type MessageEndpoint,
  MessageEvent,
  type MessageEventConstructor,
  type MessageEventInit,
  ProgressEvent,
  type ProgressEventInit,
} from './events';
export type { ExceptionCodes } from './exception-codes';
