// Which target gets the keys: https://w3c.github.io/uievents/#events-focusevent-event-order
import { clock } from '../../host/clock';
import type { InputEventType } from '../events/definitions';
import { isSameTarget } from './identity';
import type { Ancestry, HeldTarget, Scene } from './scene';

export class Focus {
  private held: HeldTarget | undefined = undefined;
  /** The target that had the focus when the scene as a whole lost it, and that gets it back with the scene. */
  private suspended: HeldTarget | undefined = undefined;
  /** Whether the scene as a whole has the focus. It is undefined until an input has told. */
  private isSceneFocused: boolean | undefined = undefined;

  constructor(private readonly scene: Scene) {}

  /** The target that got `focus` last, and no `blur` since. It may have stopped being focusable. */
  current(): object | undefined {
    const target = this.scene.find(this.held);
    // A target that was removed does not get the focus back when it returns.
    if (!target) this.held = undefined;
    return target;
  }

  keyTarget(): object {
    return this.current() ?? this.scene.root;
  }

  /** Does nothing if `next` is not focusable. As in a browser, a listener that moves the focus has the last word. */
  moveTo(next: object | undefined): void {
    if (next && !this.scene.isFocusable(next)) return;
    this.suspended = undefined;
    const previous = this.current();
    if (isSameTarget(next, previous)) return;

    this.held = undefined;
    this.fire(previous, 'blur', next);
    const wasRedirected = this.current() !== undefined;
    this.fire(previous, 'focusout', wasRedirected ? undefined : next);
    if (!next || wasRedirected || this.current() || !this.scene.isFocusable(next)) return;

    this.held = this.scene.hold(next);
    this.fire(next, 'focus', previous);
    if (isSameTarget(this.current(), next)) this.fire(next, 'focusin', previous);
  }

  /** Focuses the innermost focusable target of an ancestry, or else clears the focus. */
  moveWithin(ancestry: Ancestry): void {
    this.moveTo(this.scene.innermostRemaining(ancestry, (target) => this.scene.isFocusable(target)));
  }

  /** Blurs the focused target until `resume`, as when its window goes to the background. */
  suspend(): void {
    const target = this.current();
    if (target) {
      this.moveTo(undefined);
      if (!this.current()) this.suspended = this.scene.hold(target);
    }
    this.setSceneFocused(false);
  }

  resume(): void {
    this.setSceneFocused(true);
    const target = this.scene.find(this.suspended);
    if (target) this.moveTo(target);
  }

  /** Takes the focus from a target that can no longer have it: https://html.spec.whatwg.org/#focus-fixup-rule */
  fixUp(): void {
    if (this.suspended && !this.canKeepFocus(this.suspended)) this.suspended = undefined;
    if (this.held && !this.canKeepFocus(this.held)) this.moveTo(undefined);
  }

  /** A host may report one change twice, as WebKit does. */
  private setSceneFocused(isFocused: boolean): void {
    if (isFocused === this.isSceneFocused) return;
    this.isSceneFocused = isFocused;
    this.fire(this.scene.root, isFocused ? 'scenefocus' : 'sceneblur');
  }

  private canKeepFocus(held: HeldTarget): boolean {
    const target = held.deref();
    return this.scene.contains(target) && this.scene.isFocusable(target);
  }

  private fire(target: object | undefined, type: InputEventType, related?: object): void {
    this.scene.fire(target, type, { timeStamp: clock.now() }, related);
  }
}
