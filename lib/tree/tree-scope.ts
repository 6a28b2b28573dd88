import type { EventRecord, PathItem, Scope, TargetRecord } from '../records/types';
import type { Climb } from './node-trees';

/** One node tree on a path. Retargeting gives the same answer throughout a tree, so it is done once, here. */
export class TreeScope implements Scope {
  readonly relatedTarget: object | null;
  /** The record of `relatedTarget`, which is the same for a target and its proxies. */
  readonly related: TargetRecord | null;
  private readonly depth: number;
  private readonly closed: boolean;
  private readonly inShadow: boolean;
  private readonly position: number;

  /**
   * @param scopes The path's scopes so far. Each comes after the one that holds its host.
   * @param relatedClimbs The trees around the event's related target, the outermost first.
   */
  constructor(
    root: TargetRecord,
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
    const shown = candidate && (!outer || candidate.last.targetRecord === root) ? candidate.first : null;
    this.relatedTarget = shown ? shown.invocationTarget : outer && outer.relatedTarget;
    this.related = shown ? shown.targetRecord : outer && outer.related;
  }

  /** https://dom.spec.whatwg.org/#dom-event-composedpath: a closed tree is seen only from inside. */
  filter(items: PathItem[]): PathItem[] {
    const visible = this.scopes.map(() => false);
    visible[this.position] = true;
    for (let around = this.outer; around; around = around.outer) visible[around.position] = true;
    for (const scope of this.scopes) {
      if (!scope.closed && scope.outer && visible[scope.outer.position]) visible[scope.position] = true;
    }
    return items.filter((item) => visible[(item.scope as TreeScope).position]);
  }

  /** The standard's clearTargets: a finished event must not lead into a shadow tree. */
  end(eventRecord: EventRecord): void {
    if (this.inShadow) eventRecord.target = null;
    if (eventRecord.relatedTarget) eventRecord.relatedTarget = this.inShadow ? null : this.relatedTarget;
    // The next dispatch needs a router only if it meets a shadow tree, or has a related target.
    if (!eventRecord.relatedTarget) eventRecord.router = null;
  }
}
