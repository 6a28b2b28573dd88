// The public face of the router. Its methods check and convert their arguments, and leave the work to RouterState.
import type { EventTarget } from '../../classes/event-target';
import { nameAccessor, setName } from '../../host/functions';
import { isObject } from '../../host/objects';
import { privateKey } from '../../host/private-key';
import { ownDescriptor } from '../../host/reflection';
import { attach } from '../../host/symbols';
import { targetRecordOf } from '../../records/target-record';
import { requireObject } from '../../webidl/conversions';
import { wrongType, wrongValue } from '../../webidl/errors';
import { requireNew } from '../../webidl/require-new';
import { isMenuKey, rawInputTypes } from '../raw/browser-events';
import { checkButton } from '../raw/buttons';
import { readKeyInput, readPointerInput, readWheelInput } from '../raw/to-attributes';
import type { KeyInput, PointerInput, RawInput, WheelInput } from '../raw/types';
import { isSameTarget } from '../scene/identity';
import { type InputRouterOptions, toSettings } from '../scene/settings';
import { RouterState } from './state';

/**
 * A router's only own property, so that a subclass may have fields of any name. It holds a function that returns
 * the state, because proxies such as Vue's wrap each object that is read through them, but no function.
 */
const stateKey = privateKey('input.state');

function stateOf(router: unknown): RouterState {
  const getState = isObject(router) && (router as Record<symbol, (() => RouterState) | undefined>)[stateKey];
  return getState ? getState() : wrongType('this', 'an InputRouter', router);
}

/**
 * Turns an engine's raw input into the events that a browser would dispatch: hover, presses, clicks, capture, focus
 * and keys. The engine does the hit testing. A `hit` is the target under the pointer. **For the empty background, pass
 * the root.** Null means outside the root, where nobody hears a move or a release unless a target has the capture.
 * A method that returns a boolean returns false if a listener canceled its main event. If a hook throws, the call runs
 * to its end, and then throws the first error.
 * @typeParam Node The type of the tree's members.
 * @typeParam Data What the engine passes along with an input, for listeners to read with `dataOf`.
 * @example
 * ```ts
 * import { EventTarget, setParent } from 'event-target-tree';
 * import { InputRouter } from 'event-target-tree/input';
 *
 * const stage = new EventTarget();
 * const button = new EventTarget();
 * setParent(button, stage);
 * stage.addEventListener('click', (event) => console.log(event.target === button));
 *
 * const input = new InputRouter(stage);
 * input.pointerDown(button);
 * input.pointerUp(button); // → true
 * ```
 */
export class InputRouter<Node extends EventTarget = EventTarget, Data = unknown> {
  constructor(root: Node, options: InputRouterOptions<Node> = {}) {
    requireNew(this, 'InputRouter', 'pointerMove');
    targetRecordOf(root, 'root');
    const state = new RouterState(root, toSettings(options));
    attach(this, stateKey, () => state);
  }

  /**
   * Passes an input from `observeInput`, or a browser's event, to the method that its `type` calls for.
   * `hit` is the root for the empty background. Null means outside the root, which then does not hear the input.
   * Keys, `pointercancel`, `pointerleave`, `focus` and `blur` ignore `hit`. So does a mouse's `contextmenu` whose
   * `button` is -1, which comes from the Menu key and goes where the keys do. A `pointerover` updates the hover, with no
   * `pointermove`.
   */
  handle(hit: Node | null, raw: RawInput, data?: Data | null): boolean {
    const state = stateOf(this);
    requireObject(raw, 'raw');
    switch (raw.type) {
      case 'pointermove':
        return this.pointerMove(hit, raw, data);
      case 'pointerdown':
        return this.pointerDown(hit, raw, data);
      case 'pointerup':
        return this.pointerUp(hit, raw, data);
      case 'pointercancel':
        return this.pointerCancel(raw, data);
      case 'pointerover':
        return state.sendOver(hit, readPointerInput(raw), data);
      case 'pointerleave':
        return raw.endsCapture ? state.sendFinalLeave(readPointerInput(raw), data) : this.pointerMove(null, raw, data);
      case 'wheel':
        return this.wheel(hit, raw, data);
      case 'contextmenu':
        return isMenuKey(raw) ? state.sendMenuKey(readPointerInput(raw), data) : this.contextMenu(hit, raw, data);
      case 'keydown':
        return this.keyDown(raw, data);
      case 'keyup':
        return this.keyUp(raw, data);
      case 'blur':
        return state.runUncancelable(data, () => state.focus.suspend());
      case 'focus':
        return state.runUncancelable(data, () => state.focus.resume());
      default:
        return wrongValue('raw.type', `one of ${rawInputTypes.join(', ')}`, raw.type);
    }
  }

  /** The `data` of the call that caused `event`. It is undefined if there was none, or the event is not this router's. */
  dataOf(event: object): Data | undefined {
    const { scene } = stateOf(this);
    requireObject(event, 'event');
    return (scene.dataOf(event) ?? undefined) as Data | undefined;
  }

  /** Dispatches the boundary events if the pointer is over another target now, and then `pointermove`. */
  pointerMove(hit: Node | null, init: PointerInput = {}, data?: Data | null): boolean {
    const state = stateOf(this);
    const attributes = readPointerInput(init);
    return state.runPointer(hit, attributes, data, (target) => state.pointers.move(target, attributes));
  }

  /** Dispatches `pointerdown`. Unless that is canceled, a mouse or a pen then moves the focus. */
  pointerDown(hit: Node | null, init: PointerInput = {}, data?: Data | null): boolean {
    const state = stateOf(this);
    const attributes = readPointerInput(init);
    checkButton(attributes);
    return state.runPointer(hit, attributes, data, (target) => state.pointers.down(target, attributes));
  }

  /** Dispatches `pointerup`, and then the click that the press and the release make. */
  pointerUp(hit: Node | null, init: PointerInput = {}, data?: Data | null): boolean {
    const state = stateOf(this);
    const attributes = readPointerInput(init);
    checkButton(attributes);
    return state.runPointer(hit, attributes, data, (target) => state.pointers.up(target, attributes));
  }

  /** Dispatches `pointercancel`, and ends the pointer's press, capture and hover. */
  pointerCancel(init: PointerInput = {}, data?: Data | null): boolean {
    const state = stateOf(this);
    const attributes = readPointerInput(init);
    return state.runUncancelable(data, () => state.pointers.cancel(attributes));
  }

  /**
   * Dispatches the boundary events for a scene that has changed under a pointer at rest, and no `pointermove`. The
   * pointer is the mouse, unless `init` names another. It keeps its buttons, and any field that `init` leaves out keeps
   * its latest value.
   */
  updateHover(hit: Node | null, init: PointerInput = {}, data?: Data | null): void {
    const state = stateOf(this);
    const attributes = readPointerInput(init);
    state.runAt(hit, data, (target) => {
      state.pointers.updateHover(target, attributes);
      return true;
    });
  }

  /**
   * The target under a pointer, by default the mouse, or null. While a target has captured the pointer, this is that
   * target.
   */
  hovered(pointerId?: number): Node | null {
    const state = stateOf(this);
    const pointer = pointerId === undefined ? state.pointers.mouse() : state.pointers.withId(pointerId);
    return state.runNow(() => pointer?.hover.current() ?? null) as Node | null;
  }

  /** Dispatches `wheel` at `hit`, even while a pointer is captured. */
  wheel(hit: Node | null, init: WheelInput = {}, data?: Data | null): boolean {
    const state = stateOf(this);
    const attributes = readWheelInput(init);
    return state.runAt(hit, data, (target) => state.pointers.wheel(target, attributes));
  }

  /** Dispatches `contextmenu` at `hit`, or at the target that has captured the pointer. */
  contextMenu(hit: Node | null, init: PointerInput = {}, data?: Data | null): boolean {
    const state = stateOf(this);
    const attributes = readPointerInput(init);
    return state.runPointer(hit, attributes, data, (target) => state.pointers.contextMenu(target, attributes));
  }

  /** Dispatches `keydown` at the focused target, or else at the root. */
  keyDown(init: KeyInput = {}, data?: Data | null): boolean {
    return stateOf(this).sendKey('keydown', readKeyInput(init), data);
  }

  /** Dispatches `keyup` at the focused target, or else at the root. */
  keyUp(init: KeyInput = {}, data?: Data | null): boolean {
    return stateOf(this).sendKey('keyup', readKeyInput(init), data);
  }

  /** The target that gets the keys. It is null if there is none, or it was removed or is no longer focusable. */
  get focused(): Node | null {
    const state = stateOf(this);
    return state.runNow(() => {
      const target = state.focus.current();
      return target && state.scene.isFocusable(target) ? (target as Node) : null;
    });
  }

  /** Focuses `target` if it is focusable, or clears the focus for null. It acts at once, even from a listener. */
  focus(target: Node | null): void {
    const state = stateOf(this);
    state.moveFocus(target === null ? undefined : state.toTarget(target));
  }

  /**
   * Sends all of a pointer's events to `target`, from its next event until its buttons are released. It does nothing if
   * no button is held.
   * @throws NotFoundError if the router knows no such pointer.
   */
  setPointerCapture(target: Node, pointerId: number): void {
    const state = stateOf(this);
    const pointer = state.toPointer(pointerId);
    state.toTarget(target);
    if (pointer.buttons !== 0) pointer.capture.request(target);
  }

  /**
   * Ends the capture at the pointer's next event, if `target` has it.
   * @throws NotFoundError if the router knows no such pointer.
   */
  releasePointerCapture(target: Node, pointerId: number): void {
    const state = stateOf(this);
    const { capture } = state.toPointer(pointerId);
    targetRecordOf(target, 'target');
    state.runNow(() => {
      if (isSameTarget(capture.requested(), target)) capture.request(undefined);
    });
  }

  /**
   * Whether `target` has captured the pointer. It is true as soon as `setPointerCapture` has been called, even before
   * `gotpointercapture` is dispatched.
   */
  hasPointerCapture(target: Node, pointerId: number): boolean {
    const state = stateOf(this);
    const pointer = state.pointers.withId(pointerId);
    targetRecordOf(target, 'target');
    return state.runNow(() => isSameTarget(pointer?.capture.requested(), target));
  }
}

nameAccessor('focused', ownDescriptor(InputRouter.prototype, 'focused')!);
setName(InputRouter, 'InputRouter');
