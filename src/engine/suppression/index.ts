import type { Transform } from '../../edits/transform.js';
import type { JavaFile, Place } from '../../semantics/project/java-file.js';
import { siblingsOf } from '../../semantics/tree.js';
import { append, cached, firstOf } from '../../semantics/util.js';
import type { Annotation, Node } from '../../syntax/ast.js';
import { readAnnotation } from './annotations.js';
import { directivesIn } from './comments.js';
import { codeAfter, lineAt, type Directive } from './directive.js';
import type { Silences } from './keys.js';

/** The comments and annotations in one file that ask to leave code alone. */
export class Suppressions {
  private readonly regions: (Directive & { first: number; last: number })[] = [];
  private readonly byLine = new Map<number, Directive[]>();
  private readonly byStart = new Map<number, Directive[]>();
  private readonly byAnnotation = new Map<Annotation, Silences[]>();

  constructor(
    private readonly file: JavaFile,
    transformNames: ReadonlySet<string>,
  ) {
    for (const directive of directivesIn(file, transformNames)) {
      const { scope } = directive;
      if (scope.kind === 'lines') this.regions.push({ ...directive, ...scope });
      else if (scope.kind === 'heading') append(this.byLine, scope.line, directive);
      else append(this.byStart, scope.start, directive);
    }
  }

  find(transform: Transform, nodes: readonly Node[]): Place | undefined {
    const offset = firstOf(nodes, (node) => this.commentAt(node, transform) ?? this.around(node, transform));
    return offset === undefined ? undefined : this.file.placeOf(offset);
  }

  private commentAt(node: Node, transform: Transform): number | undefined {
    if (this.regions.length === 0 && this.byLine.size === 0) return undefined;
    const line = lineAt(this.file, nameStartOf(node));
    const directives = [
      ...this.regions.filter(({ first, last }) => first <= line && line <= last),
      ...[...this.headingOf(node), line].flatMap((each) => this.byLine.get(each) ?? []),
    ];
    return directives.find(({ silences }) => silences(transform))?.offset;
  }

  /** The node's first line, and those of its statement or declaration from the start to the name. */
  private headingOf(node: Node): number[] {
    let whole = node;
    while (
      whole.parent &&
      !siblingsOf(whole) &&
      whole.parent.kind !== 'ClassDeclaration' &&
      whole.kind !== 'ClassDeclaration'
    ) {
      whole = whole.parent;
    }
    const named = 'variables' in whole ? (whole.variables[0] ?? whole) : whole;
    const [first, last] = [lineAt(this.file, whole.start), lineAt(this.file, nameStartOf(named))];
    return [...Array.from({ length: last - first + 1 }, (_, i) => first + i), lineAt(this.file, node.start)];
  }

  /** A suppression on the node, or on a statement or declaration that it is part of. */
  private around(node: Node, transform: Transform): number | undefined {
    const { file } = this;
    for (let outer = node; outer.parent; outer = outer.parent) {
      const comment = this.commentsBefore(outer).find(({ silences }) => silences(transform));
      if (comment) return comment.offset;
      for (const annotation of 'modifiers' in outer ? outer.modifiers.annotations : []) {
        const said = cached(this.byAnnotation, annotation, () => readAnnotation(file, annotation));
        if (said.some((silences) => silences(transform))) return annotation.start;
      }
    }
    return undefined;
  }

  /** Those that follow one of its annotations count too. An implicit class only seems to start at its first member. */
  private commentsBefore(node: Node): Directive[] {
    if (this.byStart.size === 0 || (node.kind === 'ClassDeclaration' && node.name === '')) return [];
    const annotations = 'modifiers' in node ? node.modifiers.annotations : [];
    const starts = [node.start, ...annotations.map((each) => codeAfter(this.file, each))];
    return starts.flatMap((start) => this.byStart.get(start) ?? []);
  }
}

function nameStartOf(node: Node): number {
  return 'nameStart' in node ? node.nameStart : node.start;
}
