interface Link<Item> {
  readonly item: Item;
  next: Link<Item> | undefined;
}

/** First in, first out. An array would not do, because the cost of `shift()` grows with the length of a large one. */
export class Queue<Item> {
  size = 0;
  private first: Link<Item> | undefined = undefined;
  private last: Link<Item> | undefined = undefined;

  push(item: Item): void {
    const link: Link<Item> = { item, next: undefined };
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
    this.size++;
  }

  /** Removes the oldest item. Returns undefined if there is none. */
  take(): Item | undefined {
    const { first } = this;
    if (!first) return undefined;
    this.first = first.next;
    if (!first.next) this.last = undefined;
    this.size--;
    return first.item;
  }
}
