// All that an InputRouter knows, and the order in which its calls run.
import { Queue } from '../../collections/queue';
import { targetRecordOf } from '../../records/target-record';
import { ExceptionCode, domException } from '../../webidl/errors';
import type { Pointer } from '../pointers/pointer';
import { PointerTracker } from '../pointers/tracker';
import type { KeyAttributes, PointerAttributes } from '../raw/to-attributes';
import { Focus } from '../scene/focus';
import { type Ancestry, Scene } from '../scene/scene';
import type { Settings } from '../scene/settings';

interface Call {
  readonly data: unknown;
  /** Returns false if the call's main event was canceled. */
  readonly task: () => boolean;
}

export class RouterState {
  readonly scene: Scene;
  readonly focus: Focus;
  readonly pointers: PointerTracker;
  /** The calls that listeners have made during the current one. It is undefined while no call is running. */
  private waiting: Queue<Call> | undefined = undefined;

  constructor(root: object, settings: Settings) {
    this.scene = new Scene(root, settings);
    this.focus = new Focus(this.scene);
    this.pointers = new PointerTracker(this.scene, this.focus);
  }

  /** Checks an argument that must be a target under the root, or null. */
  toAncestry(target: object | null, argument: string): Ancestry {
    if (target === null) return [];
    targetRecordOf(target, argument);
    const ancestry = this.scene.ancestryOf(target);
    if (ancestry.length === 0) {
      throw domException('InvalidStateError', ExceptionCode.InvalidState, `"${argument}" is not under the root`);
    }
    return ancestry;
  }

  /** Checks an argument that must be the id of a known pointer. */
  toPointer(pointerId: number): Pointer {
    const pointer = this.pointers.withId(pointerId);
    if (!pointer) throw domException('NotFoundError', ExceptionCode.NotFound, `No pointer has the id ${pointerId}`);
    return pointer;
  }

  /** Runs `task`, and then the calls that listeners made meanwhile. A call that has to wait returns true. */
  run(data: unknown, task: () => boolean): boolean {
    if (this.waiting) {
      this.waiting.push({ data, task });
      return true;
    }
    const waiting = new Queue<Call>();
    this.waiting = waiting;
    let result: boolean;
    try {
      this.prepare();
      result = this.perform({ data, task });
      while (waiting.size > 0) this.perform(waiting.take()!);
    } finally {
      this.waiting = undefined;
    }
    this.scene.failures.throwKept();
    return result;
  }

  /** The same, for a task that dispatches nothing that could be canceled. */
  runUncancelable(data: unknown, task: () => void): boolean {
    return this.run(data, () => {
      task();
      return true;
    });
  }

  /** The same, for a task that takes a hit. If that is removed while the call waits, its nearest ancestor stands in. */
  runAt(hit: Ancestry, data: unknown, task: (hit: object | undefined) => boolean): boolean {
    return this.run(data, () => task(this.scene.innermostRemaining(hit)));
  }

  /** Unlike other calls, this one does not wait for its turn. */
  moveFocus(target: object | undefined): void {
    const move = (): void => this.focus.moveTo(target);
    if (this.waiting) this.scene.withData(undefined, move);
    else this.runUncancelable(undefined, move);
  }

  sendKey(type: 'keydown' | 'keyup', attributes: KeyAttributes, data: unknown): boolean {
    return this.run(data, () => this.scene.fire(this.focus.keyTarget(), type, attributes));
  }

  sendMenuKey(attributes: PointerAttributes, data: unknown): boolean {
    return this.run(data, () =>
      this.pointers.contextMenu(this.focus.keyTarget(), attributes, { followsCapture: false }),
    );
  }

  /** An error in here must not cost the call its input. */
  private prepare(): void {
    try {
      this.catchUpWithTree();
    } catch (error) {
      this.noteFailure(error);
    }
  }

  /** An error in here must not cost the calls that are waiting their turn. */
  private perform({ data, task }: Call): boolean {
    const { failures } = this.scene;
    try {
      if (failures.isRecovering) this.pointers.finishReleases();
      const result = this.scene.withData(data, task);
      this.catchUpWithTree();
      failures.isRecovering = false;
      return result;
    } catch (error) {
      this.noteFailure(error);
      return true;
    }
  }

  private noteFailure(error: unknown): void {
    this.scene.failures.isRecovering = true;
    this.scene.failures.keep(error);
  }

  /** The router is not told when a target is removed or disabled, so it looks before and after each call. */
  private catchUpWithTree(): void {
    this.focus.fixUp();
    this.pointers.forgetRemovedTargets();
  }
}
