// The widgets. They know their boxes and their looks. Hover, capture and focus come to them as events.
import { type CustomEvent, type Event, StrictEventTarget, defaultAction, getTheParent } from 'event-target-tree';
import { emit } from 'event-target-tree/helpers';
import { type InputEvents, type InputRouter, KeyboardEvent } from 'event-target-tree/input';

export interface WidgetEvents extends InputEvents {
  activate: Event;
  change: CustomEvent<string>;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height?: number;
}

export class Widget extends StrictEventTarget<WidgetEvents, Widget> {
  readonly children: Widget[] = [];
  parent: Widget | null = null;
  focusable = false;
  hovered = false;
  focused = false;

  constructor(
    readonly box: Box,
    public text = '',
  ) {
    super();
    this.addEventListener('pointerenter', () => (this.hovered = true));
    this.addEventListener('pointerleave', () => (this.hovered = false));
    this.addEventListener('focus', () => (this.focused = true));
    this.addEventListener('blur', () => (this.focused = false));
  }

  [getTheParent](): Widget | null {
    return this.parent;
  }

  append<Child extends Widget>(child: Child): Child {
    child.parent = this;
    this.children.push(child);
    return child;
  }

  remove(): void {
    this.parent?.children.splice(this.parent.children.indexOf(this), 1);
    this.parent = null;
  }

  /** This widget and all below it, in the order that they are drawn. */
  all(): Widget[] {
    return [this, ...this.children.flatMap((child) => child.all())];
  }

  /** The hit test, which is the engine's part: the last widget drawn at a cell. */
  at(column: number, row: number): Widget | null {
    const covers = ({ box: { x, y, width, height = 1 } }: Widget): boolean =>
      column >= x && column < x + width && row >= y && row < y + height;
    return this.all().filter(covers).at(-1) ?? null;
  }

  lines(): string[] {
    return [this.text];
  }
}

/** Its `[defaultAction]` responds to a click, Enter or Space, so a listener on any ancestor can cancel it. */
export class Button extends Widget {
  constructor(x: number, y: number, label: string) {
    super({ x, y, width: label.length + 4 }, label);
    this.focusable = true;
  }

  /** A listener anywhere above can cancel this. */
  [defaultAction](event: Event): (() => void) | undefined {
    const isKey = event instanceof KeyboardEvent && event.type === 'keydown' && ['Enter', ' '].includes(event.key);
    return isKey || event.type === 'click' ? () => emit(this, 'activate', undefined, { bubbles: true }) : undefined;
  }

  override lines(): string[] {
    return [this.hovered ? `[>${this.text}<]` : `[ ${this.text} ]`];
  }
}

/** It captures the pointer on `pointerdown`. All moves then come to it until the button is released. */
export class Slider extends Widget {
  value = 0;

  constructor(box: Box, input: InputRouter<Widget>) {
    super(box);
    this.focusable = true;
    this.addEventListener('pointerdown', ({ pointerId, clientX }) => {
      // From now on the moves come here, wherever the pointer goes.
      input.setPointerCapture(this, pointerId);
      this.set(clientX - box.x);
    });
    this.addEventListener('pointermove', ({ pointerId, clientX }) => {
      if (input.hasPointerCapture(this, pointerId)) this.set(clientX - box.x);
    });
    this.addEventListener('wheel', ({ deltaY }) => this.set(this.value - deltaY));
    this.addEventListener('keydown', ({ key }) =>
      this.set(this.value + Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')),
    );
  }

  set(wanted: number): void {
    const value = Math.max(0, Math.min(this.box.width - 1, wanted));
    if (value === this.value) return;
    this.value = value;
    emit(this, 'change', `volume ${value}`, { bubbles: true });
  }

  override lines(): string[] {
    return [`${'='.repeat(this.value)}O`.padEnd(this.box.width, '-')];
  }
}

/** A press focuses it. It stops the propagation of the keys that it uses, or a typed "q" would quit. */
export class TextField extends Widget {
  constructor(box: Box) {
    super(box);
    this.focusable = true;
    this.addEventListener('keydown', (event) => {
      const isCharacter = [...event.key].length === 1 && !event.ctrlKey && !event.altKey;
      if (!isCharacter && event.key !== 'Backspace') return;
      this.text = isCharacter ? (this.text + event.key).slice(0, box.width - 1) : this.text.slice(0, -1);
      // A typed "q" is not the app's shortcut.
      event.stopPropagation();
      emit(this, 'change', `name ${this.text}`, { bubbles: true });
    });
  }

  override lines(): string[] {
    return [(this.focused ? `${this.text}|` : this.text).padEnd(this.box.width, '_')];
  }
}

/** Moves the focus on, or back, among the widgets inside `scope`. Tab order is the engine's part too. */
export function tab(scope: Widget, input: InputRouter<Widget>, backwards: boolean): void {
  const stops = scope.all().filter(({ focusable }) => focusable);
  if (backwards) stops.reverse();
  input.focus(stops[(stops.findIndex(({ focused }) => focused) + 1) % stops.length]);
}

/**
 * It covers the whole screen, so that nothing behind it is hit, and draws only its frame. It takes the focus and stops
 * every `keydown`. It cancels a press beside its buttons, which would clear the focus.
 */
export class Dialog extends Widget {
  constructor(screen: Box, question: string, input: InputRouter<Widget>, answer: (yes: boolean) => void) {
    super(screen, question);
    const close = (yes: boolean): void => {
      answer(yes);
      this.remove();
    };
    this.append(new Button(12, 6, 'Yes')).addEventListener('activate', () => close(true));
    this.append(new Button(22, 6, 'No')).addEventListener('activate', () => close(false));
    // A press beside the buttons would clear the focus, and keys would then go to the root.
    this.addEventListener('pointerdown', (event) => event.target === this && event.preventDefault());
    this.addEventListener('keydown', (event) => {
      event.stopPropagation();
      if (event.key === 'Tab') tab(this, input, event.shiftKey);
      if (event.key === 'Escape') close(false);
    });
  }

  override lines(): string[] {
    const edge = `+${'-'.repeat(26)}+`;
    const frame = [edge, ...[this.text, '', ''].map((text) => `| ${text.padEnd(25)}|`), edge];
    return ['', '', '', ...frame.map((line) => `      ${line}`)];
  }
}
