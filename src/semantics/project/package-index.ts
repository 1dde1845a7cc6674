import { intern } from '../../syntax/intern.js';
import { matchEnd } from '../../syntax/match-end.js';
import { append, groupBy } from '../util.js';
import type { SourceRecord, Sources } from './sources.js';

export type Location = Pick<SourceRecord, 'root' | 'module'>;

const TYPE_KEYWORD = /\b(?:class|interface|enum|record)(?=[\s/])/g;
const SPACE_OR_LINE_COMMENT = /\s+|\/\/[^\r\n]*/y;
const NAME = /[\w$\x80-\uffff]+/y;

/** Which source files of a package may declare a top-level type, told without parsing them. */
export class PackageIndex {
  /** The source roots that hold files of the package. */
  readonly locations: readonly Location[];
  private readonly byFileName: Map<string, SourceRecord[]>;
  private byTypeName?: Map<string, SourceRecord[]>;

  constructor(
    private readonly sources: Sources,
    private readonly packageName: string,
  ) {
    const records = sources.inPackage(packageName);
    this.locations = [...new Map(records.map((record) => [record.root, record])).values()];
    this.byFileName = groupBy(records, (record) => record.baseName);
  }

  filesCalled(name: string): readonly SourceRecord[] | undefined {
    return this.byFileName.get(name);
  }

  /** A type that is not public can be in a file of any name (JLS 7.6). This may name too many, but never too few. */
  otherFilesDeclaring(name: string): readonly SourceRecord[] | undefined {
    return (this.byTypeName ??= this.indexTypeNames()).get(name);
  }

  private indexTypeNames(): Map<string, SourceRecord[]> {
    const index = new Map<string, SourceRecord[]>();
    for (const record of this.sources.inPackage(this.packageName)) {
      for (const name of namesAfterTypeKeywords(this.sources.spelledOut(record))) {
        if (name === record.baseName || index.get(name)?.at(-1) === record) continue;
        append(index, index.has(name) ? name : intern(name), record);
      }
    }
    return index;
  }
}

/** It tries every keyword, since one that ends a comment may be followed by that of a real declaration. */
function namesAfterTypeKeywords(text: string): string[] {
  const names: string[] = [];
  // The name after these places is known already, which keeps a long run of comments linear.
  const passed = new Set<number>();
  for (const { index, 0: keyword } of text.matchAll(TYPE_KEYWORD)) {
    for (let at = index + keyword.length; passed.size < passed.add(at).size;) {
      const next = text.startsWith('/*', at)
        ? text.indexOf('*/', at + 2) + 2
        : matchEnd(SPACE_OR_LINE_COMMENT, text, at);
      if (next > at) at = next;
      else if (matchEnd(NAME, text, at) > at) names.push(text.slice(at, NAME.lastIndex));
    }
  }
  return names;
}
