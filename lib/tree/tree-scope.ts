import type { EventState } from '../core/event-state';
import type { EventTarget } from '../core/event-target';
import type { PathEntry, Scope } from '../core/path';
import type { TargetState } from '../core/target-state';
import type { Climb } from './node-trees';

/** One node tree on a path. Retargeting gives the same answer throughout a tree, so it is done once, here. */
export class TreeScope implements Scope {
  readonly relatedTarget: EventTarget | null;
  /** The record of `relatedTarget`, which is the same for a target and its proxies. */
  readonly related: TargetState | null;
  private readonly depth: number;
  private readonly closed: boolean;
  private readonly inShadow: boolean;
  private readonly position: number;

  /**
   * @param scopes The path's scopes so far. Each comes after the one that holds its host.
   * @param relatedClimbs The trees around the event's related target, the outermost first.
   */
  constructor(
    root: TargetState,
    readonly outer: TreeScope | null,
    private readonly scopes: TreeScope[],
    relatedClimbs: Climb[],
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
    this.inShadow = !!root.shadow && !!root.shadow.host;
    this.closed = !!root.shadow && root.shadow.closed;
    this.position = scopes.push(this) - 1;

    // https://dom.spec.whatwg.org/#retarget: the related target shows itself only to trees that are around it.
    const candidate: Climb | undefined = relatedClimbs[this.depth];
    const shown = candidate && (!outer || candidate.last.state === root) ? candidate.first : null;
    this.relatedTarget = shown ? shown.node : outer && outer.relatedTarget;
    this.related = shown ? shown.state : outer && outer.related;
  }

  /** https://dom.spec.whatwg.org/#dom-event-composedpath: a closed tree is seen only from inside. */
  filter(entries: PathEntry[]): PathEntry[] {
    const visible = this.scopes.map(() => false);
    visible[this.position] = true;
    for (let around = this.outer; around; around = around.outer) visible[around.position] = true;
    for (const scope of this.scopes) {
      if (!scope.closed && scope.outer && visible[scope.outer.position]) visible[scope.position] = true;
    }
    return entries.filter((entry) => visible[(entry.scope as TreeScope).position]);
  }

  /** The standard's clearTargets: a finished event must not lead into a shadow tree. */
  end(state: EventState): void {
    if (this.inShadow) state.target = null;
    if (state.relatedTarget) state.relatedTarget = this.inShadow ? null : this.relatedTarget;
  }
}
