// One mouse, pen or finger: https://w3c.github.io/pointerevents/#firing-events-using-the-pointerevent-interface
import { Button, bitOf, isHeld, withoutButton } from '../raw/buttons';
import type { PointerAttributes } from '../raw/to-attributes';
import type { PointerInput } from '../raw/types';
import type { Focus } from '../scene/focus';
import { isSameTarget } from '../scene/identity';
import { type Ancestry, type HeldTarget, type Scene, innermostOf } from '../scene/scene';
import { Capture } from './capture';
import { copyCoordinates, toClickAttributes, withoutMotion } from './derived-attributes';
import { Hover } from './hover';
import type { Press } from './press';

export interface PointerIdentity {
  readonly pointerId: number;
  readonly pointerType: string;
  readonly isPrimary: boolean;
  /** Whether an input of its type that has no `pointerId` means this pointer. */
  readonly isDefault: boolean;
}

/** The standard's `pressure` while a button is held, for a device that cannot measure it. */
const defaultPressure = 0.5;

export class Pointer {
  readonly isFinger: boolean;
  readonly hover: Hover;
  readonly capture: Capture;
  buttons = 0;
  /** The latest press, for as long as a click may come of it. */
  private press: Press | undefined = undefined;
  private latestHit: HeldTarget | undefined = undefined;
  private latestAttributes: PointerAttributes | undefined = undefined;

  constructor(
    private readonly scene: Scene,
    private readonly focus: Focus,
    readonly identity: PointerIdentity,
  ) {
    this.isFinger = identity.pointerType === 'touch';
    this.hover = new Hover(scene);
    this.capture = new Capture(scene, this.hover);
  }

  /** Does all of a move but its `pointermove`. Returns the ancestry of the target that the pointer is over now. */
  over(hit: object | undefined, attributes: PointerAttributes): Ancestry {
    const buttons = attributes.buttons ?? this.buttons;
    this.noticeLostRelease(buttons);
    this.noticeDrag(hit, attributes);
    this.update(attributes, Button.None, buttons);
    return this.arrive(hit, attributes);
  }

  move(hit: object | undefined, attributes: PointerAttributes): boolean {
    return this.scene.fire(this.targetOf(this.over(hit, attributes), attributes), 'pointermove', attributes);
  }

  down(hit: object | undefined, button: Button, press: Press): boolean {
    const { attributes } = press;
    const otherButtons = withoutButton(this.buttonsAfter(attributes, button, { isDown: true }), button);
    this.noticeLostRelease(otherButtons);
    this.update(attributes, button, otherButtons | bitOf(button));
    const ancestry = this.arrive(hit, attributes);
    this.press = press;
    if (this.isFinger) this.capture.request(hit);

    const type = otherButtons === 0 ? 'pointerdown' : 'pointermove';
    press.isCanceled = !this.scene.fire(this.targetOf(ancestry, attributes), type, attributes);
    // A finger may be about to scroll, so it moves the focus only once it has tapped.
    if (!press.isCanceled && !this.isFinger) this.focus.moveWithin(ancestry);
    return !press.isCanceled;
  }

  up(hit: object | undefined, button: Button, attributes: PointerAttributes): boolean {
    const { scene, capture, hover } = this;
    const otherButtons = withoutButton(this.buttonsAfter(attributes, button, { isDown: false }), button);
    this.noticeLostRelease(otherButtons | bitOf(button));
    this.noticeDrag(hit, attributes);
    this.update(attributes, button, otherButtons);
    const target = this.targetOf(this.arrive(hit, attributes), attributes);
    const captor = capture.current();

    const isLastButton = otherButtons === 0;
    const result = scene.fire(target, isLastButton ? 'pointerup' : 'pointermove', attributes);
    if (isLastButton) capture.release(attributes);

    if (this.isFinger) {
      hover.moveTo([], attributes);
      this.tap(attributes);
    } else {
      this.click(hit, captor, attributes);
      if (captor && isLastButton) hover.moveTo(scene.ancestryOf(hit), attributes);
    }
    return result;
  }

  cancel(given: PointerAttributes): void {
    const attributes = { ...this.atRest(), pressure: 0, ...given };
    this.abandonPress();
    this.update(attributes, Button.None, 0);
    // A cancel has no hit of its own. If the latest one was removed, its former ancestors must still hear of the end.
    const ancestry = this.arrive(this.scene.find(this.latestHit) ?? this.hover.nearestRemaining(), attributes);
    this.scene.fire(this.targetOf(ancestry, attributes), 'pointercancel', attributes);
    this.capture.release(attributes);
    this.hover.moveTo([], attributes);
  }

  /** The pointer has not moved, but `hit` is under it now. */
  updateHover(hit: object | undefined, given: PointerAttributes): void {
    const attributes = { ...this.atRest(), ...given };
    this.update(attributes, Button.None, this.buttons);
    this.arrive(attributes.isOutside ? undefined : hit, attributes);
  }

  /** Ends the press, the capture and the hover of a pointer that turns out to be gone. */
  disappear(timeStamp: number): void {
    const attributes = { ...this.atRest(), pressure: 0, timeStamp };
    this.abandonPress();
    this.update(attributes, Button.None, 0);
    this.capture.release(attributes);
    this.hover.moveTo([], attributes);
  }

  /** Makes sure that no click comes of the current press. */
  abandonPress(): void {
    if (this.press) this.press.isAbandoned = true;
    this.press = undefined;
  }

  /** A target that was removed does not get its capture or its click back when it returns. */
  forgetRemovedTargets(): void {
    this.capture.forgetRemovedTarget();
    if (this.press?.target && !this.scene.contains(this.press.target.deref())) this.press = undefined;
  }

  /** The position and the other attributes of the latest input, for events that come with none of their own. */
  private atRest(): PointerInput | undefined {
    return this.latestAttributes && withoutMotion(this.latestAttributes);
  }

  /** The input's own `buttons`, unless it has none or they contradict the press or release that it reports. */
  private buttonsAfter({ buttons }: PointerAttributes, button: Button, { isDown }: { isDown: boolean }): number {
    return buttons !== undefined && isHeld(button, buttons) === isDown ? buttons : this.buttons;
  }

  /** A context menu or another window can swallow a release. It shows when none of the known buttons is still held. */
  private noticeLostRelease(stillHeld: number): void {
    if ((this.buttons & stillHeld) !== 0) return;
    this.abandonPress();
    this.capture.request(undefined);
  }

  private noticeDrag(hit: object | undefined, attributes: PointerAttributes): void {
    if (this.press?.isDraggedBy(hit, attributes)) this.abandonPress();
  }

  /** Records the pointer's new state, and completes the attributes with it. */
  private update(attributes: PointerAttributes, button: Button, buttons: number): void {
    this.buttons = buttons;
    this.latestAttributes = attributes;
    attributes.pointerId = this.identity.pointerId;
    attributes.pointerType ??= this.identity.pointerType;
    attributes.isPrimary = this.identity.isPrimary;
    attributes.button = button;
    attributes.buttons = buttons;
    attributes.pressure ??= buttons === 0 ? 0 : defaultPressure;
  }

  /** Dispatches the capture and boundary events that precede a main event. Returns the ancestry of that event's target. */
  private arrive(hit: object | undefined, attributes: PointerAttributes): Ancestry {
    this.latestHit = hit && this.scene.hold(hit);
    this.capture.processPending(attributes);
    const ancestry = this.scene.ancestryOf(this.capture.current() ?? hit);
    this.hover.moveTo(ancestry, attributes);
    return ancestry;
  }

  /** The target of a main event. The root follows a press that has gone outside, so that it can end a drag. */
  private targetOf(ancestry: Ancestry, { isOutside }: PointerAttributes): object | undefined {
    return innermostOf(ancestry) ?? (isOutside ? this.scene.root : undefined);
  }

  /** Ends the press. Returns it, unless it can no longer click. */
  private takePress(): Press | undefined {
    this.forgetRemovedTargets();
    const { press } = this;
    this.press = undefined;
    return press;
  }

  /** A mouse or a pen clicks the target that had the capture, or else the common ancestor of its press and release. */
  private click(hit: object | undefined, captor: object | undefined, release: PointerAttributes): void {
    const press = this.takePress();
    if (!press) return;
    const pressed = this.scene.ancestryOf(press.target?.deref());
    const common = this.scene.ancestryOf(hit).filter((target, depth) => isSameTarget(target, pressed[depth]));
    this.fireClick(captor ?? innermostOf(common), press, toClickAttributes(release));
  }

  /** A finger focuses and clicks where it landed, even if it has slipped onto a neighbor since. */
  private tap(release: PointerAttributes): void {
    const press = this.takePress();
    if (!press) return;
    const pressed = this.scene.ancestryOf(press.target?.deref());
    if (!press.isCanceled) this.focus.moveWithin(pressed);
    const attributes = toClickAttributes(release);
    copyCoordinates(press.attributes, attributes);
    this.fireClick(innermostOf(pressed), press, attributes);
  }

  private fireClick(target: object | undefined, { clickCount }: Press, attributes: PointerAttributes): void {
    const isPrimaryButton = attributes.button === Button.Primary;
    attributes.detail = clickCount;
    this.scene.fire(target, isPrimaryButton ? 'click' : 'auxclick', attributes);
    if (isPrimaryButton && clickCount === 2) this.scene.fire(target, 'dblclick', attributes);
  }
}
