import {
  cached,
  lastSegment,
  mayBeSupertype,
  withToken,
  type ClassSymbol,
  type JavaFile,
  type SourceRecord,
} from '../../semantics/index.js';
import type { NamedType } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { annotationClass } from './annotations.js';

interface Surveyor {
  survey(records: Iterable<SourceRecord>, visit: (file: JavaFile) => void): void;
}

/** The classes that depend on another: its direct subtypes or, for an annotation, those that have it or a member with it. */
export class Dependents {
  private readonly found = new Map<ClassSymbol, ClassSymbol[]>();

  constructor(private readonly surveyor: Surveyor) {}

  of(symbol: ClassSymbol): readonly ClassSymbol[] {
    // All code extends the JDK's classes, and the JDK's own reflection has rules of its own.
    if (symbol.name === '' || symbol.flags & Flag.final || symbol.packageName.startsWith('java.')) return [];
    return cached(this.found, symbol, () => {
      const dependents: ClassSymbol[] = [];
      const find = symbol.summary.classKind === 'annotation' ? annotatedWith : subtypesOf;
      const records =
        symbol.file && symbol.flags & Flag.private
          ? [symbol.file.record]
          : symbol.project.sources.withWord(symbol.name);
      this.surveyor.survey(records, (file) => dependents.push(...find(file, symbol)));
      return dependents;
    });
  }
}

function annotatedWith(file: JavaFile, { name, qualifiedName }: ClassSymbol): ClassSymbol[] {
  return file
    .nodes(['Annotation'], withToken(name))
    .filter((node) => lastSegment(node.name) === name && annotationClass(file, node)?.qualifiedName === qualifiedName)
    .flatMap((node) => file.classAround(node) ?? []);
}

function subtypesOf(file: JavaFile, { name, qualifiedName }: ClassSymbol): ClassSymbol[] {
  return file
    .nodesWith(['ClassDeclaration'], name, mayBeSupertype)
    .map((node) => file.classOf(node))
    .filter((heir) => supertypeNodesOf(heir).some((node) => node.name === name))
    .filter(({ supertypes }) =>
      supertypes.some((type) => type.kind === 'class' && type.symbol.qualifiedName === qualifiedName),
    );
}

/** The supertypes as they are written, for an anonymous class after its `new`. */
export function supertypeNodesOf({ declaration }: ClassSymbol): NamedType[] {
  const { parent, superclass, interfaces = [] } = declaration ?? {};
  return (parent?.kind === 'New' ? [parent.type] : [superclass, ...interfaces]).filter((node) => node !== undefined);
}
