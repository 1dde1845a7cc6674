import { lastSegment } from '../../../semantics/index.js';
import { is, phraseFrom, type Word } from './words.js';

/** What a file's `package` and `import` lines say. */
export class Imports {
  /** Scala may have several, each inside the one before. */
  readonly packages: string[] = [];
  readonly onDemand = new Set<string>();
  private readonly named = new Map<string, string>();

  /** Reads the line that this word starts, and returns its last word. */
  read(keyword: Word): Word {
    let last = keyword;
    do {
      const isFirst = last === keyword;
      const clause = phraseFrom(
        isFirst ? last.next : last.next?.next,
        'import',
        'package',
        ':',
        ...(is(keyword, 'package') ? ['{'] : []),
      );
      last = clause.at(-1) ?? last;
      const [name, ...rest] = clause;
      if (!name) break;
      if (is(keyword, 'package')) this.packages.push([...this.packages.slice(-1), name.text].join('.'));
      else this.readClause(name.text, rest);
    } while (is(last.next, ','));
    return last;
  }

  /** `a.B`, `a.B as C`, `a.*`, or Scala's `a._` and `a.{B, C => D}`. */
  private readClause(name: string, [sign, after]: readonly Word[]): void {
    if (!is(sign, '.')) return this.add(name, is(sign, 'as') ? after?.text : undefined);
    if (!is(after, '{')) return this.add(`${name}.*`);
    for (const { text, previous, next } of after?.children ?? []) {
      if (!previous || is(previous, ','))
        this.add(`${name}.${text}`, is(next, '=>', 'as') ? next?.next?.text : undefined);
    }
  }

  add(name: string, alias = lastSegment(name)): void {
    if (/\.[*_]$/.test(name)) this.onDemand.add(name.slice(0, -2));
    else this.named.set(alias, name);
  }

  /** The name in full, if it is written so or an import spells it out. */
  spelledOut(name: string): string | undefined {
    const [first = '', ...rest] = name.split('.');
    const imported = this.named.get(first);
    if (imported) return [imported, ...rest].join('.');
    return /^[a-z].*\.[A-Z]/.test(name) ? name : undefined;
  }

  /** All that a name may stand for. Scala's imports may start from the file's own package. */
  possibleNames(name: string): string[] {
    const full = this.spelledOut(name);
    const names = full ? [full] : [name, ...[...this.onDemand].map((each) => `${each}.${name}`)];
    return [...names, ...this.packages.flatMap((outer) => names.map((each) => `${outer}.${each}`))];
  }
}
