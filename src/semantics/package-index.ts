import { intern } from '../syntax/intern.js';
import type { SourceRecord, Sources } from './sources.js';
import { append, groupBy } from './util.js';

const BLANK = String.raw`\s|//[^\r\n]*[\r\n]|/\*(?:[^*]|\*(?!/))*\*/`;
/** It only looks ahead at the name, which may be the keyword of the real declaration after a comment that ends in one. */
const TYPE_DECLARATION = new RegExp(
  String.raw`\b(?:class|interface|enum|record)(?=(?:${BLANK})+([\w$\x80-\uffff]+))`,
  'g',
);

/** Which source files of a package may declare a top-level type, told without parsing them. */
export class PackageIndex {
  private readonly byFileName: Map<string, SourceRecord[]>;
  private byTypeName?: Map<string, SourceRecord[]>;

  constructor(
    private readonly sources: Sources,
    private readonly packageName: string,
  ) {
    this.byFileName = groupBy(sources.inPackage(packageName), (record) => record.baseName);
  }

  get isEmpty(): boolean {
    return this.byFileName.size === 0;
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
      for (const [, name = ''] of this.sources.spelledOut(record).matchAll(TYPE_DECLARATION)) {
        if (name === record.baseName || index.get(name)?.at(-1) === record) continue;
        append(index, index.has(name) ? name : intern(name), record);
      }
    }
    return index;
  }
}
