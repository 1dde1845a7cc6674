import { BENCHMARK_MARKS } from '../../frameworks/index.js';
import {
  declaresClass,
  firstOf,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type Place,
  type Project,
} from '../../semantics/index.js';
import type { ClassDeclaration, NamedType, Node } from '../../syntax/ast.js';
import { unsafe, type Obstacles } from '../obstacle.js';

export const BENCHMARK_REASONS = {
  'benchmark-input': unsafe('A benchmark may read it, and would measure less if the value were folded into its code.'),
};

const MARKS = Object.entries(BENCHMARK_MARKS).flatMap(([root, names]) => names.map((name) => `${root}.${name}`));

/** By qualified name, each with the place that shows the benchmark. */
interface Benchmarks {
  classes: Map<string, Place>;
  /** Their superclasses, and the top-level classes around them. */
  holders: Map<string, Place>;
}

/** The JIT compiler folds a `static final` field of any type, so this is about more than constants. */
export function* benchmarkInput({ owner }: FieldSymbol): Obstacles<typeof BENCHMARK_REASONS> {
  const { classes, holders } = owner.project.fact(benchmarkInput, undefined, () => benchmarksOf(owner.project));
  if (classes.size === 0) return;
  const inherited = ({ hierarchy }: ClassSymbol): Place | undefined =>
    firstOf(hierarchy.classes, ({ qualifiedName }) => classes.get(qualifiedName));
  const place = firstOf(owner.nest, (each) => holders.get(each.qualifiedName) ?? inherited(each));
  if (place) yield { code: 'benchmark-input', place };
}

function benchmarksOf(project: Project): Benchmarks {
  const found: Benchmarks = { classes: new Map(), holders: new Map() };
  const records = new Set(Object.keys(BENCHMARK_MARKS).flatMap((root) => project.sources.containing(root)));
  project.afresh().survey(records, (file) => {
    for (const type of file.nodes(['ClassDeclaration'], declaresClass)) {
      const mark = markOf(file, type);
      if (!mark) continue;
      const symbol = file.classOf(type);
      found.classes.set(symbol.qualifiedName, file.at(mark));
      for (const holder of [symbol.topLevel, ...symbol.hierarchy.classes]) {
        found.holders.set(holder.qualifiedName, file.at(mark));
      }
    }
  });
  return found;
}

function markOf(file: JavaFile, type: ClassDeclaration): Node | undefined {
  const isMark = (name: string): boolean =>
    [name, ...file.imports.possibleNames(name)].some((each) => MARKS.includes(each));
  if (type.superclass && isMark(dottedName(type.superclass))) return type.superclass;
  return [type, ...type.members.filter(({ kind }) => kind !== 'ClassDeclaration')]
    .flatMap((each) => ('modifiers' in each ? each.modifiers.annotations : []))
    .find(({ name }) => isMark(name));
}

function dottedName({ qualifier, name }: NamedType): string {
  return qualifier ? `${dottedName(qualifier)}.${name}` : name;
}
