import { JavaSyntaxError, LimitError } from './errors.js';
import { scan } from './scanner.js';

/** The tokens as javac reads them (JLS 3.3, 3.8), with spaces between. A text that cannot be scanned stays as it is. */
export function spellOut(source: string): string {
  try {
    const tokens = scan(source);
    return Array.from({ length: tokens.count }, (_, index) => tokens.text(index)).join(' ');
  } catch (error) {
    if (error instanceof JavaSyntaxError || error instanceof LimitError) return source;
    throw error;
  }
}
