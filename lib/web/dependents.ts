// https://dom.spec.whatwg.org/#abortsignal-dependent-signals
import { type Ref, createRegistry, weakly } from '../host/weak';
import { WeakList } from '../host/weak-list';

/** An entry to delete once its signal has been collected. The list is held weakly, so that it can go with its source. */
interface Removal {
  readonly list: Ref<Dependents<object>>;
  readonly ref: Ref<object>;
}

// One registry serves all sources. If a registry is collected while it has a clean-up pending, V8 runs no more
// finalizers in the whole process.
const registry = /* @__PURE__ */ createRegistry<Removal>(({ list, ref }) => list.deref()?.delete(ref));

/**
 * The signals that depend on one source, in the order that they were made. Each is held weakly unless it is retained.
 * Other copies of the library call its methods, the inherited ones too.
 */
export class Dependents<Signal extends object> extends WeakList<Signal> {
  private readonly weakSelf: Ref<Dependents<Signal>> = weakly(this);

  override add(ref: Ref<Signal>): void {
    if (registry) registry.register(ref.deref()!, { list: this.weakSelf, ref });
    super.add(ref);
  }

  setRetained(ref: Ref<Signal>, isRetained: boolean): void {
    if (this.has(ref)) this.entries.set(ref, isRetained ? ref.deref()! : null);
  }
}
