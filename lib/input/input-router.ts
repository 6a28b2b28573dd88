import type { EventTarget } from '../classes/event-target';
import type { Attributes } from '../factories/event-members';
import { clock } from '../host/clock';
import { Table } from '../host/collections';
import { weakly } from '../host/weak';
import { targetRecordOf } from '../records/target-record';
import { requireFunction, requireObject } from '../webidl/conversions';
import { ExceptionCode, domException, wrongValue } from '../webidl/errors';
import { requireNew } from '../webidl/require-new';
import { type Press, createPress, isNear } from './clicks';
import { KeyboardEvent, WheelEvent } from './events';
import { type Focus, createFocus } from './focus';
import { keyboardMembers } from './members';
import { type Pointer, bitOf, createPointer } from './pointer';
import { type KeyInput, type PointerInput, type WheelInput, pointerInput, readInput, wheelInput } from './read-input';
import { type Scene, Travel, createScene, lastOf } from './scene';

export interface InputRouterOptions<Node> {
  /** Without it, nothing is focusable. */
  isFocusable?: ((node: Node) => unknown) | undefined;
}

const enum Action {
  Move,
  Down,
  Up,
  Cancel,
}

/**
 * Makes the events that a browser would, from an engine's raw input. A `hit` is the target under the pointer,
 * or null for outside the root. The methods that take `init` return false if their main event was canceled.
 * @typeParam Node The type of the tree's members.
 */
export class InputRouter<Node extends EventTarget = EventTarget> {
  /** @internal */ private readonly scene: Scene;
  /** @internal */ private readonly focusState: Focus;
  /** @internal */ private readonly pointers = new Table<number, Pointer>();
  /** @internal */ private lastPress: Press | undefined;
  /**
   * The calls that listeners have made. It is null while no event of ours is under way.
   * @internal
   */
  private waiting: (() => unknown)[] | null = null;

  constructor(root: Node, options: InputRouterOptions<Node> = {}) {
    requireNew(this, 'InputRouter', 'pointerMove');
    this.scene = createScene(root);
    requireObject(options, 'options');
    const { isFocusable = (): boolean => false } = options;
    requireFunction(isFocusable, 'options.isFocusable');
    this.focusState = createFocus(this.scene, isFocusable as (target: object) => unknown);
  }

  /** Null if nothing is focused, or the focused target is no longer under the root. */
  get focused(): Node | null {
    return (this.focusState.current() as Node | undefined) || null;
  }

  /** Does nothing if `target` is not focusable. From a listener too, it has its effect at once. */
  focus(target: Node | null): void {
    const next = lastOf(this.toPath(target, 'target'));
    if (this.waiting) this.focusState.moveTo(next);
    else this.inTurn(() => this.focusState.moveTo(next));
  }

  pointerMove(hit: Node | null, init?: PointerInput): boolean {
    return this.pointerInput(Action.Move, hit, init);
  }

  pointerDown(hit: Node | null, init?: PointerInput): boolean {
    return this.pointerInput(Action.Down, hit, init);
  }

  pointerUp(hit: Node | null, init?: PointerInput): boolean {
    return this.pointerInput(Action.Up, hit, init);
  }

  /** Ends a pointer's press, capture and hover. */
  pointerCancel(init?: PointerInput): boolean {
    return this.pointerInput(Action.Cancel, null, init);
  }

  /** Goes to `hit`, even while a pointer is captured. */
  wheel(hit: Node | null, init: WheelInput = {}): boolean {
    const path = this.toPath(hit, 'hit');
    const attributes = readInput(init as Attributes, wheelInput);
    return this.inTurn(() => {
      attributes.buttons = this.ofType('mouse').reduce((all, { buttons }) => all | buttons, 0);
      return this.scene.fire(this.scene.nearest(path), WheelEvent, 'wheel', Travel.Cancelable, attributes);
    });
  }

  /** Goes to the focused target, or else to the root. */
  keyDown(init?: KeyInput): boolean {
    return this.keyInput('keydown', init);
  }

  keyUp(init?: KeyInput): boolean {
    return this.keyInput('keyup', init);
  }

  /**
   * Sends the pointer's events to `target`, from its next one until its buttons are up. Does nothing if none is held.
   * @throws NotFoundError if the router knows no such pointer.
   */
  setPointerCapture(target: Node, pointerId: number): void {
    const pointer = this.toPointer(pointerId);
    targetRecordOf(target, 'target');
    this.toPath(target, 'target');
    if (pointer.buttons) pointer.pendingCapture = weakly(target);
  }

  /** @throws NotFoundError if the router knows no such pointer. */
  releasePointerCapture(target: Node, pointerId: number): void {
    const pointer = this.toPointer(pointerId);
    if (this.hasPointerCapture(target, pointerId)) pointer.pendingCapture = null;
  }

  /** True from `setPointerCapture` on, before `gotpointercapture`. */
  hasPointerCapture(target: Node, pointerId: number): boolean {
    targetRecordOf(target, 'target');
    const pointer = this.pointers.get(pointerId);
    return !!pointer && this.scene.findHeld(pointer.pendingCapture) === target;
  }

  /** @internal */
  private toPath(target: Node | null, argument: string): object[] {
    if (target !== null) targetRecordOf(target, argument);
    const path = this.scene.pathTo(target);
    if (target && !path.length) {
      throw domException('InvalidStateError', ExceptionCode.InvalidState, `"${argument}" is not under the root`);
    }
    return path;
  }

  /** @internal */
  private ofType(type: string): Pointer[] {
    const found: Pointer[] = [];
    this.pointers.forEach((pointer) => pointer.type === type && found.push(pointer));
    return found;
  }

  /** @internal */
  private toPointer(pointerId: number): Pointer {
    const pointer = this.pointers.get(pointerId);
    if (!pointer) throw domException('NotFoundError', ExceptionCode.NotFound, `No pointer has the id ${pointerId}`);
    return pointer;
  }

  /**
   * Runs `task`, and then the calls that listeners made meanwhile. A call that has to wait gives true.
   * @internal
   */
  private inTurn(task: () => unknown): boolean {
    if (this.waiting) return !!this.waiting.push(task);
    const waiting: (() => unknown)[] = (this.waiting = []);
    try {
      const result = task();
      for (let next; (next = waiting.shift());) next();
      return result !== false;
    } finally {
      this.waiting = null;
    }
  }

  /** @internal */
  private keyInput(type: string, init: KeyInput = {}): boolean {
    const attributes = readInput(init as Attributes, keyboardMembers);
    return this.inTurn(() =>
      this.scene.fire(this.focusState.current() || this.scene.root, KeyboardEvent, type, Travel.Cancelable, attributes),
    );
  }

  /** @internal */
  private pointerInput(action: Action, hit: Node | null, init: PointerInput & { type?: unknown } = {}): boolean {
    const path = this.toPath(hit, 'hit');
    const attributes = readInput(init as Attributes, pointerInput);
    const button = (attributes.button as number | undefined) || 0;
    // A host tells of a second button in a pointermove.
    if (
      action === Action.Move &&
      init.type === 'pointermove' &&
      (attributes.button as number) >= 0 &&
      attributes.buttons
    ) {
      action = (attributes.buttons as number) & bitOf(button) ? Action.Down : Action.Up;
    }
    const isButton = action === Action.Down || action === Action.Up;
    if (isButton && button >>> 4) wrongValue('init.button', 'from 0 to 15', button);
    attributes.button = isButton ? button : -1;
    attributes.timeStamp ??= clock.now();
    // By the time that a call from a listener has its turn, its target may be gone.
    return this.inTurn(() => this.route(action, this.scene.nearest(path), attributes));
  }

  /** @internal */
  private route(action: Action, hit: object | undefined, attributes: Attributes): boolean {
    const { pointers } = this;
    const { pointerId = 1, pointerType, isPrimary } = attributes as PointerInput;
    let pointer = pointers.get(pointerId);
    if (!pointer) {
      const type = pointerType || 'mouse';
      pointers.set(
        pointerId,
        (pointer = createPointer(this.scene, this.focusState, type, isPrimary ?? !this.ofType(type).length)),
      );
    }
    attributes.pointerId = pointerId;
    attributes.pointerType = pointer.type;
    attributes.isPrimary = pointer.isPrimary;
    const isTouch = pointer.type === 'touch';
    // A finger that has moved away, or has company, is not tapping.
    if (isTouch && pointer.press && !isNear(pointer.press, hit, attributes)) pointer.pressed = null;

    if (action === Action.Down) this.lastPress = pointer.press = createPress(this.lastPress, hit, attributes);
    const result = [pointer.move, pointer.down, pointer.up, pointer.cancel][action](hit, attributes);
    const fingers = isTouch ? this.ofType('touch') : [];
    if (fingers.length > 1) for (const finger of fingers) finger.pressed = null;
    // Each touch has a new id, and so may a pen that comes back. A mouse is always there.
    if (!pointer.buttons && (isTouch ? action !== Action.Move || !hit : !hit && pointer.type !== 'mouse')) {
      pointers.delete(pointerId);
    }
    return result;
  }
}
