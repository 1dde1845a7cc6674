import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Library from 'editorconfig';
import type { StyleRules } from '../../semantics/project/style-rules.js';
import { positiveInteger } from './numbers.js';

const require = createRequire(import.meta.url);

/** Reads `.editorconfig` files. The library is loaded only if there is one. */
export class EditorConfigs {
  private readonly covered = new Map<string, boolean>();
  private readonly cache: Library.Cache = new Map();

  rulesFor(path: string): StyleRules | undefined {
    if (!this.covers(dirname(path))) return undefined;
    const settings = (require('editorconfig') as typeof Library).parseSync(path, { cache: this.cache });
    return {
      lineLimit: positiveInteger(settings.max_line_length),
      tabWidth: positiveInteger(settings.tab_width),
      indentSize: positiveInteger(settings.indent_size),
      continuation: positiveInteger(settings.ij_java_continuation_indent_size ?? settings.ij_continuation_indent_size),
    };
  }

  private covers(folder: string): boolean {
    let isCovered = this.covered.get(folder);
    if (isCovered === undefined) {
      isCovered =
        existsSync(join(folder, '.editorconfig')) || (dirname(folder) !== folder && this.covers(dirname(folder)));
      this.covered.set(folder, isCovered);
    }
    return isCovered;
  }
}
