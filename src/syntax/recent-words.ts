// ASCII words by their hash, so that most words of a file cost no new string and no look-up.

import { wordOf } from './words.js';

const SLOTS = 1 << 16;
/** A slot holds a word's length, its kind and its characters, so that one read from memory finds all three. */
const SLOT_BYTES = 32;
export const LONGEST_RECENT_WORD = SLOT_BYTES - 2;

const slots = new Uint8Array(SLOTS * SLOT_BYTES);
const texts = new Array<string>(SLOTS).fill('');

/** The slot of the word in `text`, whose characters are also in `bytes`. It holds until the next call. */
export function slotOfWord(text: string, bytes: Uint8Array, start: number, end: number, hash: number): number {
  const slot = Math.imul(hash, 0x9e3779b1) >>> 16;
  const base = slot * SLOT_BYTES;
  const distance = base + 2 - start;
  if (slots[base] === end - start) {
    let at = start;
    while (at < end && bytes[at] === slots[at + distance]) at++;
    if (at === end) return slot;
  }
  const word = wordOf(text.slice(start, end));
  texts[slot] = word.text;
  slots[base] = end - start;
  slots[base + 1] = word.kind;
  for (let at = start; at < end; at++) slots[at + distance] = bytes[at] as number;
  return slot;
}

export function kindInSlot(slot: number): number {
  return slots[slot * SLOT_BYTES + 1] as number;
}

export function textInSlot(slot: number): string {
  return texts[slot] as string;
}
