import { attempt } from '../host/attempt';
import { Table } from '../host/collections';
import { type Ref, createRegistry, hasWeakRef, weakly } from '../host/weak';

/** Is told when a list begins to have entries, and when it ceases to. */
export interface UseObserver {
  onFirstAdded(): void;
  onLastRemoved(): void;
}

/** An entry to delete once its item has been collected. The list is held weakly, so that it can go with its owner. */
interface Removal {
  readonly list: Ref<WeakList<object>>;
  readonly ref: Ref<object>;
}

// One registry serves all lists. If a registry is collected while it has a clean-up pending, V8 runs no more finalizers
// in the whole process.
const registry = /* @__PURE__ */ createRegistry<Removal>(({ list, ref }) => {
  const livingList = list.deref();
  // The observer may call a program's own signal. If that throws here, no caller could catch it.
  if (livingList) attempt(() => livingList.delete(ref));
});

/** Whether `deleteOnceCollected` has an effect. Without `WeakRef`, the registry itself would keep each item alive. */
export function canDeleteOnceCollected(): boolean {
  return registry !== undefined && hasWeakRef();
}

/** Weak references in the order that they were added. Those of collected objects are dropped as the list grows. */
export class WeakList<Item extends object> {
  /** The value is null, unless a subclass puts the item there to keep it alive. */
  protected readonly entries = new Table<Ref<Item>, Item | null>();
  private sizeForNextSweep = 1;
  private weakSelf: Ref<WeakList<Item>> | undefined = undefined;

  constructor(private readonly observer?: UseObserver) {}

  has(ref: Ref<Item>): boolean {
    return this.entries.get(ref) !== undefined;
  }

  add(ref: Ref<Item>): void {
    // Sweeping each time that the list has doubled keeps the cost of an addition constant.
    if (this.entries.size >= this.sizeForNextSweep) this.sweep();
    if (this.entries.size === 0 && this.observer) this.observer.onFirstAdded();
    this.entries.set(ref, null);
  }

  /**
   * Has the entry go soon after its item is collected, even if the list never grows again. Call it once for an item,
   * however often that is added and deleted.
   */
  deleteOnceCollected(ref: Ref<Item>): void {
    if (!canDeleteOnceCollected()) return;
    this.weakSelf ||= weakly(this);
    registry!.register(ref.deref()!, { list: this.weakSelf, ref });
  }

  delete(ref: Ref<Item>): void {
    if (!this.has(ref)) return;
    this.entries.delete(ref);
    if (this.entries.size === 0 && this.observer) this.observer.onLastRemoved();
  }

  /** Returns the items that have not been collected, and sweeps out the entries of the others. */
  living(): Item[] {
    this.sweep();
    const items: Item[] = [];
    // The sweep has just read each reference, which keeps its item alive until this task is over.
    this.entries.forEach((_kept, ref) => items.push(ref.deref()!));
    return items;
  }

  private sweep(): void {
    this.entries.forEach((_kept, ref) => {
      if (!ref.deref()) this.delete(ref);
    });
    this.sizeForNextSweep = this.entries.size * 2 + 1;
  }
}
