import {
  FocusEvent,
  InputRouter,
  KeyboardEvent,
  MouseEvent,
  PointerEvent,
  UIEvent,
  WheelEvent,
  observeInput,
} from 'event-target-tree/input';
import { members, wrap } from './tools.js';

export class OwnRouter extends InputRouter {}
export class OwnFocusEvent extends FocusEvent {}
export class OwnKeyboardEvent extends KeyboardEvent {}
export class OwnMouseEvent extends MouseEvent {}
export class OwnPointerEvent extends PointerEvent {}
export class OwnUIEvent extends UIEvent {}
export class OwnWheelEvent extends WheelEvent {}

export const anonymous = {
  InputRouter: class extends InputRouter {},
  FocusEvent: class extends FocusEvent {},
  KeyboardEvent: class extends KeyboardEvent {},
  MouseEvent: class extends MouseEvent {},
  PointerEvent: class extends PointerEvent {},
  UIEvent: class extends UIEvent {},
  WheelEvent: class extends WheelEvent {},
};
export const aliases = { FocusEvent, InputRouter, KeyboardEvent, MouseEvent, PointerEvent, UIEvent, WheelEvent };

const router = new InputRouter(new PointerEvent('x').target!);
export const results = [router, members(router), members(new PointerEvent('x'))] as const;

declare const element: Parameters<typeof observeInput>[0];
declare const options: Parameters<typeof observeInput>[2];
export const settings = { ...options };
export const observed = [observeInput(element, () => true), wrap(observeInput), members(element)] as const;
