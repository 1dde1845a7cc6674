import { join } from 'node:path';
import { textIfReadable } from '../../files/paths.js';

const SECTION = /^\[(versions|plugins)\]([^]*?)(?=^\[|(?![^]))/gm;
const ENTRY = /^\s*([\w.-]+)\s*=\s*(?:\{.*?\bid\s*=\s*)?["']([^"':]*)/gm;

/** The version catalog's versions and plugin ids, by names such as `versions.java.target`. */
export function readCatalog(top: string): Map<string, string> {
  const text = textIfReadable(join(top, 'gradle', 'libs.versions.toml')) ?? '';
  const entries = [...text.matchAll(SECTION)].flatMap(([, section, body = '']) =>
    [...body.matchAll(ENTRY)].map(
      ([, name = '', value = '']) => [`${section}.${name.replace(/[-_]/g, '.')}`, value] as const,
    ),
  );
  return new Map(entries);
}
