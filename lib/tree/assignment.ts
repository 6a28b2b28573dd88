import { WeakTable } from '../host/collections';
import { type Ref, weakly } from '../host/weak';
import type { Assignment, TargetRecord } from '../records/types/target';

/**
 * Nothing but its assigned children may hold a slot, and a child that has left must not keep the component alive. A
 * child that is linked by a hook leaves without telling us. So the slot is kept for as long as both child and host live.
 */
export class SlotAssignment implements Assignment {
  private readonly slot: Ref<object>;
  private readonly slotByHost = new WeakTable<TargetRecord, object>();

  constructor(slot: object) {
    this.slot = weakly(slot);
  }

  keepFor(host: TargetRecord): void {
    this.slotByHost.set(host, this.slot.deref()!);
  }

  /** An assignment stays in force if the slot moves to another host along with the child. */
  slotUnder(parent: TargetRecord): object | undefined {
    return this.slotByHost.get(parent) ?? this.slot.deref();
  }

  isTo(slot: object): boolean {
    return this.slot.deref() === slot;
  }
}
