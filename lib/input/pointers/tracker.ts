// All the pointers of one router: which of them an input means, and when each one comes and goes.
import { Button, isChordChange, isHeld } from '../raw/buttons';
import type { PointerAttributes, WheelAttributes } from '../raw/to-attributes';
import type { PointerInput } from '../raw/types';
import type { Focus } from '../scene/focus';
import type { Scene } from '../scene/scene';
import { toClickAttributes } from './derived-attributes';
import { Pointer } from './pointer';
import { Press } from './press';

const defaultPointerId = 1;

export class PointerTracker {
  /** It is replaced and never changed, so that a loop over it may add and remove pointers. */
  private known: readonly Pointer[] = [];
  /** The latest press of any pointer, since each tap of a double tap has a `pointerId` of its own. */
  private latestPress: Press | undefined = undefined;

  constructor(
    private readonly scene: Scene,
    private readonly focus: Focus,
  ) {}

  withId(pointerId: number): Pointer | undefined {
    for (const pointer of this.known) if (pointer.identity.pointerId === pointerId) return pointer;
    return undefined;
  }

  /** Browsers do not agree on the id of the mouse, so any mouse will do if none has the default id. */
  mouse(): Pointer | undefined {
    return this.defaultOfType('mouse') ?? this.ofType('mouse')[0];
  }

  move(hit: object | undefined, attributes: PointerAttributes): boolean {
    const pointer = this.findOrAdd(attributes);
    if (!pointer) return true;
    const { button = Button.None, buttons = pointer.buttons } = attributes;
    if (isChordChange(attributes, pointer.buttons)) {
      return isHeld(button, buttons) ? this.press(pointer, hit, attributes) : pointer.up(hit, button, attributes);
    }
    if (pointer.isFinger && buttons === 0) {
      this.dismiss(pointer, attributes);
      return true;
    }
    const result = pointer.move(hit, attributes);
    this.removeIfGone(pointer, hit);
    return result;
  }

  over(hit: object | undefined, attributes: PointerAttributes): void {
    const pointer = this.findOrAdd(attributes);
    if (!pointer) return;
    pointer.over(hit, attributes);
    this.removeIfGone(pointer, hit);
  }

  /** The scene will hear no more of this pointer, not even its release, so no target can keep the capture. */
  leaveForGood(attributes: PointerAttributes): boolean {
    this.find(attributes)?.capture.request(undefined);
    return this.move(undefined, attributes);
  }

  down(hit: object | undefined, attributes: PointerAttributes): boolean {
    if (attributes.pointerType === 'touch') this.dismissLiftedFingers(attributes);
    const pointer = this.find(attributes) ?? this.add(attributes);
    const result = this.press(pointer, hit, attributes);
    // Several fingers make a gesture, and none of them taps.
    const fingers = pointer.isFinger ? this.ofType('touch') : [];
    if (fingers.length > 1) for (const finger of fingers) finger.abandonPress();
    return result;
  }

  up(hit: object | undefined, attributes: PointerAttributes): boolean {
    const pointer = this.findOrAdd(attributes);
    if (!pointer) return true;
    const result = pointer.up(hit, attributes.button ?? Button.Primary, attributes);
    this.removeIfGone(pointer, hit);
    return result;
  }

  cancel(attributes: PointerAttributes): void {
    const pointer = this.find(attributes);
    if (!pointer) return;
    pointer.cancel(attributes);
    this.removeIfGone(pointer, undefined);
  }

  updateHover(hit: object | undefined, attributes: PointerAttributes): void {
    const pointer = this.findOrMouse(attributes);
    if (pointer) pointer.updateHover(hit, attributes);
    // An id that the router does not know is that of a pointer that has gone, and must not bring it back.
    else if (hit && attributes.pointerId === undefined) this.findOrAdd(attributes)?.updateHover(hit, attributes);
  }

  wheel(hit: object | undefined, attributes: WheelAttributes): boolean {
    attributes.buttons ??= this.ofType('mouse').reduce((all, { buttons }) => all | buttons, 0);
    // No button has changed, though a wheel's `button` is 0.
    attributes.which = 0;
    return this.scene.fire(hit, 'wheel', attributes);
  }

  contextMenu(hit: object | undefined, input: PointerAttributes, { followsCapture = true } = {}): boolean {
    const pointer = this.findOrMouse(input);
    // A finger that was held down long enough for a menu is not tapping.
    if (pointer?.isFinger) pointer.abandonPress();
    const attributes = toClickAttributes(input);
    attributes.pointerId ??= pointer?.identity.pointerId ?? defaultPointerId;
    attributes.pointerType ??= pointer?.identity.pointerType ?? 'mouse';
    attributes.buttons ??= pointer?.buttons ?? 0;
    attributes.button ??= Button.Secondary;
    const captor = followsCapture ? pointer?.capture.requested() : undefined;
    return this.scene.fire(captor ?? hit, 'contextmenu', attributes);
  }

  forgetRemovedTargets(): void {
    for (const pointer of this.known) pointer.forgetRemovedTargets();
  }

  private press(pointer: Pointer, hit: object | undefined, attributes: PointerAttributes): boolean {
    // Counting clicks compares these two, so their defaults are needed already.
    attributes.button ??= Button.Primary;
    attributes.pointerType ??= pointer.identity.pointerType;
    // A button that goes down while it is held has lost its release, so its earlier press made no click.
    const previous = isHeld(attributes.button, pointer.buttons) ? undefined : this.latestPress;
    this.latestPress = new Press(this.scene, hit, attributes, previous);
    return pointer.down(hit, attributes.button, this.latestPress);
  }

  private ofType(pointerType: string): Pointer[] {
    return this.known.filter(({ identity }) => identity.pointerType === pointerType);
  }

  private defaultOfType(pointerType: string): Pointer | undefined {
    for (const pointer of this.known) {
      if (pointer.identity.isDefault && pointer.identity.pointerType === pointerType) return pointer;
    }
    return undefined;
  }

  /** The known pointer that an input means. It is never one of another type than the input says. */
  private find({ pointerId, pointerType }: PointerInput): Pointer | undefined {
    if (pointerId === undefined) {
      if (pointerType) return this.defaultOfType(pointerType);
      return this.defaultOfType('mouse') ?? this.withId(defaultPointerId);
    }
    const pointer = this.withId(pointerId);
    return !pointerType || pointer?.identity.pointerType === pointerType ? pointer : undefined;
  }

  private findOrMouse(input: PointerInput): Pointer | undefined {
    const meansMouse = input.pointerId === undefined && (input.pointerType || 'mouse') === 'mouse';
    return meansMouse ? this.mouse() : this.find(input);
  }

  /** A mouse or a pen may appear with any input. A finger exists only from its `pointerdown` until it lifts. */
  private findOrAdd(attributes: PointerAttributes): Pointer | undefined {
    return this.find(attributes) ?? (attributes.pointerType === 'touch' ? undefined : this.add(attributes));
  }

  private add(attributes: PointerAttributes): Pointer {
    const pointerId = attributes.pointerId ?? this.firstFreeId();
    const pointerType = attributes.pointerType || 'mouse';
    // Some hosts number each type of pointer on its own. The newer pointer takes over the id.
    const namesake = this.withId(pointerId);
    if (namesake) this.dismiss(namesake, attributes);

    const pointer = new Pointer(this.scene, this.focus, {
      pointerId,
      pointerType,
      isPrimary: attributes.isPrimary ?? this.ofType(pointerType).length === 0,
      isDefault: attributes.pointerId === undefined || pointerId === defaultPointerId,
    });
    this.known = [...this.known, pointer];
    return pointer;
  }

  private firstFreeId(): number {
    let pointerId = defaultPointerId;
    while (this.withId(pointerId)) pointerId++;
    return pointerId;
  }

  /** A finger that lands must have lifted before, and a primary one is the only finger on the screen. */
  private dismissLiftedFingers(landing: PointerAttributes): void {
    const sameFinger = this.find(landing);
    for (const finger of this.ofType('touch')) {
      if (landing.isPrimary || finger === sameFinger) this.dismiss(finger, landing);
    }
  }

  private dismiss(pointer: Pointer, cause: PointerAttributes): void {
    pointer.disappear(cause.timeStamp);
    this.remove(pointer);
  }

  /** Each touch has a new id, and so may a pen that comes back. A mouse is always there. */
  private removeIfGone(pointer: Pointer, hit: object | undefined): void {
    if (pointer.buttons !== 0 || pointer.identity.pointerType === 'mouse') return;
    if (pointer.isFinger || !hit) this.remove(pointer);
  }

  private remove(pointer: Pointer): void {
    this.known = this.known.filter((other) => other !== pointer);
  }
}
