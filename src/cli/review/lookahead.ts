import { setTimeout } from 'node:timers/promises';

/** Reads a stream to its end in the background, so that a reader can count what lies ahead and go back. */
export class Lookahead<Item> {
  readonly items: Item[] = [];
  isComplete = false;
  private readonly end: Promise<void>;
  private isStopped = false;
  private onItem: (() => void) | undefined;

  constructor(stream: AsyncIterable<Item> | Iterable<Item>) {
    this.end = this.read(stream);
    // The reader meets an error when it gets that far.
    this.end.catch(() => undefined);
  }

  /** Undefined past the end. */
  async at(index: number): Promise<Item | undefined> {
    while (index >= this.items.length && !this.isComplete) {
      await Promise.race([this.end, new Promise<void>((resolve) => (this.onItem = resolve))]);
    }
    return this.items[index];
  }

  async awaitEnd(patienceMs: number): Promise<void> {
    await Promise.race([this.end, setTimeout(patienceMs, undefined, { ref: false })]);
  }

  stop(): void {
    this.isStopped = true;
  }

  private async read(stream: AsyncIterable<Item> | Iterable<Item>): Promise<void> {
    for await (const item of stream) {
      if (this.isStopped) return;
      this.items.push(item);
      this.onItem?.();
    }
    this.isComplete = true;
  }
}
