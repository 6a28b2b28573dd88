// https://dom.spec.whatwg.org/#abortsignal-dependent-signals
import { Table } from '../host/collections';
import { type Ref, createRegistry } from '../host/weak';

/** The signals that depend on one source, in the order that they were made. Each is held weakly unless it is kept. */
export class Dependents<Signal extends object> {
  private readonly entries = new Table<Ref<Signal>, Signal | null>();
  /** One for each source, so that it is collected with the source, and holds nothing for longer. */
  private readonly registry = createRegistry<Ref<Signal>>((ref) => this.delete(ref));
  private sweepAbove = 0;

  /** @param onUse Called with true before the first signal is added, and with false after the last has gone. */
  constructor(private readonly onUse?: (inUse: boolean) => void) {}

  /** Returns false if `ref` is here already. */
  add(ref: Ref<Signal>): boolean {
    const { entries, registry } = this;
    if (entries.get(ref) !== undefined) return false;
    if (registry) {
      registry.register(ref.deref()!, ref);
    } else if (entries.size > this.sweepAbove) {
      entries.forEach((_kept, each) => each.deref() || this.delete(each));
      this.sweepAbove = entries.size * 2;
    }
    if (!entries.size && this.onUse) this.onUse(true);
    entries.set(ref, null);
    return true;
  }

  /** Holds a signal that was added, or with null lets go of it again. */
  keep(ref: Ref<Signal>, signal: Signal | null): void {
    this.entries.set(ref, signal);
  }

  delete(ref: Ref<Signal>): void {
    if (this.entries.get(ref) === undefined) return;
    this.entries.delete(ref);
    if (!this.entries.size && this.onUse) this.onUse(false);
  }

  alive(): Signal[] {
    const signals: Signal[] = [];
    this.entries.forEach((_kept, ref) => {
      const signal = ref.deref();
      if (signal) signals.push(signal);
    });
    return signals;
  }
}
