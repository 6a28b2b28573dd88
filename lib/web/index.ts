export { AbortController, AbortSignal } from './abort';
export { DOMException } from './dom-exception';
export {
  CloseEvent,
  type CloseEventInit,
  ErrorEvent,
  type ErrorEventInit,
  MessageEvent,
  type MessageEventInit,
  ProgressEvent,
  type ProgressEventInit,
} from './events';
