import { createHash } from 'node:crypto';

/** Pages that nobody writes to take no memory. */
const BOARD_BYTES = 64 << 20;
const SLOTS = 1024;

/** The cells of a slot. A key is known by 64 bits of its hash. */
const [KEY, STATE, START, LENGTH, SLOT_CELLS] = [0, 1, 2, 3, 4];
const [PENDING, POSTED, GIVEN_UP] = [0n, 1n, 2n];
/** The cell after the slots counts the bytes that are posted. */
const USED = SLOTS * SLOT_CELLS;
const DATA_START = (USED + 1) * BigInt64Array.BYTES_PER_ELEMENT;

/**
 * Shared memory in which one thread claims a job and posts its result for the others. It has no lock that a dying
 * thread could keep. Whoever gets no result from it does the job itself.
 */
export class Board {
  private readonly cells: BigInt64Array;

  constructor(readonly memory = new SharedArrayBuffer(BOARD_BYTES)) {
    this.cells = new BigInt64Array(memory, 0, USED + 1);
  }

  /** True for the first to ask, who must then `post`. */
  claim(key: string): boolean {
    return this.slotOf(key)?.isNew ?? false;
  }

  /** Without bytes, or without room for them, the job counts as given up. */
  post(key: string, bytes: Uint8Array | undefined): void {
    const slot = this.slotOf(key);
    if (slot) this.settle(slot.at, bytes && this.store(slot.at, bytes) ? POSTED : GIVEN_UP);
  }

  /** Blocks until a job that was claimed is posted or given up. */
  waitFor(key: string): Uint8Array | undefined {
    const slot = this.slotOf(key);
    if (!slot) return undefined;
    const read = (cell: number): bigint => Atomics.load(this.cells, slot.at + cell);
    Atomics.wait(this.cells, slot.at + STATE, PENDING);
    if (read(STATE) !== POSTED) return undefined;
    return new Uint8Array(this.memory, Number(read(START)), Number(read(LENGTH))).slice();
  }

  isPending(key: string): boolean {
    const slot = this.slotOf(key);
    return slot !== undefined && this.pendingSlots().includes(slot.at);
  }

  hasPending(): boolean {
    return this.pendingSlots().length > 0;
  }

  /** For when a thread has died, since any job under way may have been its own. */
  giveUpPending(): void {
    for (const at of this.pendingSlots()) this.settle(at, GIVEN_UP);
  }

  private pendingSlots(): number[] {
    const slots: number[] = [];
    for (let at = 0; at < USED && Atomics.load(this.cells, at + KEY); at += SLOT_CELLS) {
      if (Atomics.load(this.cells, at + STATE) === PENDING) slots.push(at);
    }
    return slots;
  }

  private settle(at: number, state: bigint): void {
    Atomics.compareExchange(this.cells, at + STATE, PENDING, state);
    Atomics.notify(this.cells, at + STATE);
  }

  private store(at: number, bytes: Uint8Array): boolean {
    const start = DATA_START + Number(Atomics.add(this.cells, USED, BigInt(bytes.length)));
    if (start + bytes.length > this.memory.byteLength) return false;
    new Uint8Array(this.memory, start).set(bytes);
    Atomics.store(this.cells, at + START, BigInt(start));
    Atomics.store(this.cells, at + LENGTH, BigInt(bytes.length));
    return true;
  }

  /** The key's slot, which is the first free one if it has none yet. */
  private slotOf(key: string): { at: number; isNew: boolean } | undefined {
    const hash = createHash('sha256').update(key).digest().readBigInt64LE() | 1n;
    for (let at = 0; at < USED; at += SLOT_CELLS) {
      const holder = Atomics.compareExchange(this.cells, at + KEY, 0n, hash);
      if (holder === 0n || holder === hash) return { at, isNew: holder === 0n };
    }
    return undefined;
  }
}
