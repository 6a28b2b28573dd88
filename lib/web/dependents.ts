// https://dom.spec.whatwg.org/#abortsignal-dependent-signals
import { Table } from '../host/collections';
import { type Ref, createRegistry, weakly } from '../host/weak';

/** Is told when a source begins to have dependents, and when it ceases to. */
export interface UseObserver {
  onFirstAdded(): void;
  onLastRemoved(): void;
}

/** An entry to delete once its signal has been collected. The list is held weakly, so that it can go with its source. */
interface Removal {
  readonly list: Ref<Dependents<object>>;
  readonly ref: Ref<object>;
}

// One registry serves all sources. If a registry is collected while it has a clean-up pending, V8 runs no more
// finalizers in the whole process.
const registry = /* @__PURE__ */ createRegistry<Removal>(({ list, ref }) => list.deref()?.delete(ref));

/** The signals that depend on one source, in the order that they were made. Each is held weakly unless it is retained. */
export class Dependents<Signal extends object> {
  /** The value is the signal while that is retained, and otherwise null. */
  private readonly entries = new Table<Ref<Signal>, Signal | null>();
  private readonly weakSelf: Ref<Dependents<Signal>> = weakly(this);
  private sizeForNextSweep = 1;

  constructor(private readonly observer?: UseObserver) {}

  has(ref: Ref<Signal>): boolean {
    return this.entries.get(ref) !== undefined;
  }

  add(ref: Ref<Signal>): void {
    if (registry) registry.register(ref.deref()!, { list: this.weakSelf, ref });
    else if (this.entries.size >= this.sizeForNextSweep) this.sweep();
    if (this.entries.size === 0) this.observer?.onFirstAdded();
    this.entries.set(ref, null);
  }

  setRetained(ref: Ref<Signal>, isRetained: boolean): void {
    if (this.has(ref)) this.entries.set(ref, isRetained ? ref.deref()! : null);
  }

  delete(ref: Ref<Signal>): void {
    if (!this.has(ref)) return;
    this.entries.delete(ref);
    if (this.entries.size === 0) this.observer?.onLastRemoved();
  }

  living(): Signal[] {
    const signals: Signal[] = [];
    this.entries.forEach((_retained, ref) => {
      const signal = ref.deref();
      if (signal) signals.push(signal);
    });
    return signals;
  }

  /** Without finalizers, collected signals are looked for each time that the list has doubled. */
  private sweep(): void {
    this.entries.forEach((_retained, ref) => {
      if (!ref.deref()) this.delete(ref);
    });
    this.sizeForNextSweep = this.entries.size * 2 + 1;
  }
}
