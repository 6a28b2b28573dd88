// All that an InputRouter knows, and the order in which its calls run.
import { Queue } from '../../collections/queue';
import { targetRecordOf } from '../../records/target-record';
import { ExceptionCode, domException } from '../../webidl/errors';
import type { Pointer } from '../pointers/pointer';
import { PointerTracker } from '../pointers/tracker';
import type { KeyAttributes, PointerAttributes } from '../raw/to-attributes';
import { Focus } from '../scene/focus';
import { type Ancestry, Scene, innermostOf } from '../scene/scene';
import type { Settings } from '../scene/settings';

interface Call {
  readonly data: unknown;
  /** Returns false if the call's main event was canceled. */
  readonly task: () => boolean;
}

function notUnderRoot(argument: string): never {
  throw domException('InvalidStateError', ExceptionCode.InvalidState, `"${argument}" is not under the root`);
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

  /** Checks an argument that must be a target under the root. */
  toTarget(target: object): object {
    targetRecordOf(target, 'target');
    return innermostOf(this.scene.buildAncestry(target)) ?? notUnderRoot('target');
  }

  /** Checks an argument that must be the id of a known pointer. */
  toPointer(pointerId: number): Pointer {
    const pointer = this.pointers.withId(pointerId);
    if (!pointer) throw domException('NotFoundError', ExceptionCode.NotFound, `No pointer has the id ${pointerId}`);
    return pointer;
  }

  /** Runs `task` at once, and then throws the first error that a hook threw meanwhile. */
  runNow<Result>(task: () => Result): Result {
    return this.scene.hookErrors.throwAfter(task);
  }

  /** The same, but a call from a listener waits for its turn, and returns true. */
  run(data: unknown, task: () => boolean): boolean {
    return this.runNow(() => this.takeTurn({ data, task }));
  }

  /** The same, for a task that dispatches nothing that could be canceled. */
  runUncancelable(data: unknown, task: () => void): boolean {
    return this.run(data, () => {
      task();
      return true;
    });
  }

  /** The same, for a task that takes a hit. If that is removed while the call waits, its nearest ancestor stands in. */
  runAt(hit: object | null, data: unknown, task: (hit: object | undefined) => boolean): boolean {
    return this.runNow(() => {
      const ancestry = this.toAncestry(hit);
      return this.takeTurn({ data, task: () => task(this.scene.innermostRemaining(ancestry)) });
    });
  }

  /** The same, for a pointer's input. One that is outside hits nothing, whatever the engine has found there. */
  runPointer(
    hit: object | null,
    { isOutside }: PointerAttributes,
    data: unknown,
    task: (hit: object | undefined) => boolean,
  ): boolean {
    return this.runAt(hit, data, isOutside ? () => task(undefined) : task);
  }

  /** Unlike other calls, this one does not wait for its turn. */
  moveFocus(target: object | undefined): void {
    const move = (): void => this.focus.moveTo(target);
    if (this.waiting) this.runNow(() => this.scene.withData(undefined, move));
    else this.runUncancelable(undefined, move);
  }

  sendOver(hit: object | null, attributes: PointerAttributes, data: unknown): boolean {
    return this.runPointer(hit, attributes, data, (target) => {
      this.pointers.over(target, attributes);
      return true;
    });
  }

  sendFinalLeave(attributes: PointerAttributes, data: unknown): boolean {
    return this.run(data, () => this.pointers.leaveForGood(attributes));
  }

  sendKey(type: 'keydown' | 'keyup', attributes: KeyAttributes, data: unknown): boolean {
    return this.run(data, () => this.scene.fire(this.focus.keyTarget(), type, attributes));
  }

  sendMenuKey(attributes: PointerAttributes, data: unknown): boolean {
    return this.run(data, () =>
      this.pointers.contextMenu(this.focus.keyTarget(), attributes, { followsCapture: false }),
    );
  }

  /** Checks a hit. If a hook on its way up throws, the pointer is over the empty background. */
  private toAncestry(hit: object | null): Ancestry {
    if (hit === null) return [];
    targetRecordOf(hit, 'hit');
    let ancestry: Ancestry;
    try {
      ancestry = this.scene.buildAncestry(hit);
    } catch (error) {
      this.scene.hookErrors.keep(error, hit);
      return [this.scene.root];
    }
    return ancestry.length > 0 ? ancestry : notUnderRoot('hit');
  }

  /** Performs `call`, and then the calls that listeners made meanwhile. */
  private takeTurn(call: Call): boolean {
    if (this.waiting) {
      this.waiting.push(call);
      return true;
    }
    const waiting = new Queue<Call>();
    this.waiting = waiting;
    try {
      this.catchUpWithTree();
      const result = this.perform(call);
      while (waiting.size > 0) this.perform(waiting.take()!);
      return result;
    } finally {
      this.waiting = undefined;
    }
  }

  private perform({ data, task }: Call): boolean {
    const result = this.scene.withData(data, task);
    this.catchUpWithTree();
    return result;
  }

  /** The router is not told when a target is removed or disabled, so it looks before and after each call. */
  private catchUpWithTree(): void {
    this.focus.fixUp();
    this.pointers.forgetRemovedTargets();
  }
}
