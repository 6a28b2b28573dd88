import { Table } from './collections';
import type { Ref } from './weak';

/** Is told when a list begins to have entries, and when it ceases to. */
export interface UseObserver {
  onFirstAdded(): void;
  onLastRemoved(): void;
}

/** Weak references in the order that they were added. Those of collected objects are dropped as the list grows. */
export class WeakList<Item extends object> {
  /** The value is null, unless a subclass puts the item there to keep it alive. */
  protected readonly entries = new Table<Ref<Item>, Item | null>();
  private sizeForNextSweep = 1;

  constructor(private readonly observer?: UseObserver) {}

  has(ref: Ref<Item>): boolean {
    return this.entries.get(ref) !== undefined;
  }

  add(ref: Ref<Item>): void {
    // Sweeping each time that the list has doubled keeps the cost of an addition constant.
    if (this.entries.size >= this.sizeForNextSweep) this.sweep();
    if (this.entries.size === 0) this.observer?.onFirstAdded();
    this.entries.set(ref, null);
  }

  delete(ref: Ref<Item>): void {
    if (!this.has(ref)) return;
    this.entries.delete(ref);
    if (this.entries.size === 0) this.observer?.onLastRemoved();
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
