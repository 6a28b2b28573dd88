import { shadowHostOf } from '../records/target-record';
import type { PathItem, PathState, Scope, Segment } from '../records/types/path';
import type { TargetRecord } from '../records/types/target';
import { findItemsAbove } from './above-path';

/** One tree on a path. Retargeting gives the same answer throughout a tree, so it is done once, here. */
export class TreeScope implements Scope {
  /** The item of the related target as this tree sees it, which may be a host around the real one. */
  readonly relatedItem: PathItem | null;
  readonly relatedTarget: object | null;
  /** How many trees are around this one. */
  private readonly depth: number;
  private readonly isShadowTree: boolean;
  private readonly isClosed: boolean;
  /** Where this is in `allScopes`. */
  private readonly index: number;
  /** The result of `itemAbove`, once an error has needed it. */
  private above: PathItem | null | undefined = undefined;

  /**
   * @param outer The scope of this tree's host.
   * @param allScopes The path's scopes so far, each after its outer one. This one is added.
   * @param relatedSegments The segments around the event's related target, the outermost first.
   */
  constructor(
    root: TargetRecord,
    private readonly outer: TreeScope | null,
    private readonly allScopes: TreeScope[],
    relatedSegments: Segment[],
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
    this.isShadowTree = shadowHostOf(root) !== null;
    this.isClosed = root.shadow?.closed ?? false;
    this.index = allScopes.length;
    allScopes.push(this);

    // https://dom.spec.whatwg.org/#retarget: a tree that is not around the related target sees what its outer one does.
    const related = this.depth < relatedSegments.length ? relatedSegments[this.depth] : null;
    if (outer && related?.last.targetRecord !== root) this.relatedItem = outer.relatedItem;
    else this.relatedItem = related && related.first;
    this.relatedTarget = this.relatedItem && this.relatedItem.invocationTarget;
  }

  /** Whether this tree sees `item`'s target as the related one. Records are compared, since either may be a proxy. */
  isRelatedTo(item: PathItem): boolean {
    return this.relatedItem?.targetRecord === item.targetRecord;
  }

  /** https://dom.spec.whatwg.org/#dom-event-composedpath: a closed tree is seen only from inside. */
  visibleItems(items: PathItem[]): PathItem[] {
    const isVisible = this.allScopes.map((scope) => scope === this);
    for (let around = this.outer; around; around = around.outer) isVisible[around.index] = true;
    for (const { index, isClosed, outer } of this.allScopes) {
      if (!isClosed && outer && isVisible[outer.index]) isVisible[index] = true;
    }
    return items.filter((item) => isVisible[(item.scope as TreeScope).index]);
  }

  itemAbove(last: PathItem, event: object, failures: unknown[]): PathItem | null {
    if (this.above === undefined) this.above = findItemsAbove(last, event, failures);
    return this.above;
  }

  finishDispatch(eventRecord: PathState): void {
    if (this.isShadowTree) {
      // The standard's clearTargets: a finished event must not lead into a shadow tree.
      eventRecord.target = null;
      eventRecord.relatedTarget = null;
    } else {
      eventRecord.relatedTarget = this.relatedTarget;
    }
    // Without a related target, the next dispatch needs a path builder only if it meets a shadow tree itself.
    if (!eventRecord.relatedTarget) eventRecord.pathBuilder = null;
  }
}
