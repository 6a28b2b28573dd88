// https://dom.spec.whatwg.org/#abortsignal-dependent-signals
import { WeakList } from '../collections/weak-list';
import type { Ref } from '../host/weak';

/** The signals that depend on one source, in the order that they were made. Each is held weakly unless it is retained. */
export class Dependents<Signal extends object> extends WeakList<Signal> {
  override add(ref: Ref<Signal>): void {
    this.deleteOnceCollected(ref);
    super.add(ref);
  }

  setRetained(ref: Ref<Signal>, isRetained: boolean): void {
    if (this.has(ref)) this.entries.set(ref, isRetained ? ref.deref()! : null);
  }
}
