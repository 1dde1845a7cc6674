/** The characters of Java source, from common to rare. Any other is rarer still. */
const BY_FREQUENCY = ' etanirosl*cdhupmf.g(b)yvwSkxC@TIEAjDMLPRFONB';
/** Node finds a pattern this short by its first byte alone, at the speed of memory. */
const SHORT_PATTERN = 6;
const QUOTE = 0x22;

export const WORD_BYTES = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[\w$]/.test(String.fromCharCode(byte))),
);

export function isWordByte(byte: number | undefined): boolean {
  return WORD_BYTES[byte ?? 0] === 1;
}

/** Gives the next place of what it looks for, or Infinity. */
export type Finder = (bytes: Buffer, from: number) => number;

/** For an ASCII fragment. It looks for the part that starts with the rarest character. */
export function finderOf(fragment: string, accepts: (bytes: Buffer, at: number) => boolean = () => true): Finder {
  const rarity = [...fragment.slice(0, -2)].map((character) => BY_FREQUENCY.indexOf(character) >>> 0);
  const lead = Math.max(0, rarity.indexOf(Math.max(...rarity)));
  const anchor = fragment.slice(lead, lead + SHORT_PATTERN);
  return (bytes, from) => {
    for (let at = bytes.indexOf(anchor, from + lead, 'latin1'); at >= 0; at = bytes.indexOf(anchor, at + 1, 'latin1')) {
      let length = 0;
      while (length < fragment.length && bytes[at - lead + length] === fragment.charCodeAt(length)) length++;
      if (length === fragment.length && accepts(bytes, at - lead)) return at - lead;
    }
    return Infinity;
  };
}

/** The ASCII word around an offset. */
export function wordAt(bytes: Buffer, offset: number): string {
  let [start, end] = [offset, offset];
  while (isWordByte(bytes[start - 1])) start--;
  while (isWordByte(bytes[end])) end++;
  return bytes.toString('latin1', start, end);
}

/** Every ASCII word that stands alone between two quotes. */
export function quotedWords(bytes: Buffer): string[] {
  const words: string[] = [];
  for (let quote = bytes.indexOf(QUOTE); quote >= 0;) {
    let end = quote + 1;
    while (isWordByte(bytes[end])) end++;
    if (bytes[end] === QUOTE && end > quote + 1) words.push(bytes.toString('latin1', quote + 1, end));
    quote = bytes[end] === QUOTE ? end : bytes.indexOf(QUOTE, end);
  }
  return words;
}
