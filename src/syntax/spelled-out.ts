import { isParseFailure } from './errors.js';
import { scan } from './scanner.js';

/** The tokens as javac reads them (JLS 3.3, 3.8), with spaces between. A text that cannot be scanned stays as it is. */
export function spellOut(source: string): string {
  try {
    const tokens = scan(source);
    return Array.from({ length: tokens.count }, (_, index) => tokens.text(index)).join(' ');
  } catch (error) {
    if (isParseFailure(error)) return source;
    throw error;
  }
}
