import {
  AbortController,
  AbortSignal,
  CloseEvent,
  DOMException,
  ErrorEvent,
  MessageEvent,
  ProgressEvent,
} from 'event-target-tree/web';
import { type Constructor, members, wrap } from './tools.js';

export class OwnController extends AbortController {}
export class OwnException extends DOMException {}
export class OwnCloseEvent extends CloseEvent {}
export class OwnErrorEvent extends ErrorEvent {}
export class OwnMessageEvent extends MessageEvent<string> {}
export class OwnProgressEvent extends ProgressEvent {}

// Only a controller makes a signal, so a subclass of AbortSignal needs some other constructor.
export const withName = <Base extends Constructor<AbortSignal>>(Base: Base) =>
  class extends Base {
    name = '';
  };
export const anonymous = {
  AbortController: class extends AbortController {},
  DOMException: class extends DOMException {},
  CloseEvent: class extends CloseEvent {},
  ErrorEvent: class extends ErrorEvent {},
  MessageEvent: class extends MessageEvent<string> {},
  ProgressEvent: class extends ProgressEvent {},
};
export const aliases = {
  AbortController,
  AbortSignal,
  CloseEvent,
  DOMException,
  ErrorEvent,
  MessageEvent,
  ProgressEvent,
};

export const results = {
  signals: [new AbortController().signal, AbortSignal.abort(), AbortSignal.any([]), AbortSignal.timeout(1)],
  exception: new DOMException(),
  message: members(new MessageEvent('message', { data: 1 })),
};
export const wrapped = wrap(AbortSignal.any);
