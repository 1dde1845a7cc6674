import { startsLine } from '../edits/layout.js';
import type { Transform } from '../edits/transform.js';
import { constantValue } from '../semantics/constants/evaluate.js';
import type { JavaFile, Place } from '../semantics/project/java-file.js';
import { ancestor, siblingsOf } from '../semantics/tree.js';
import { append, firstOf, lastSegment } from '../semantics/util.js';
import type { Annotation, Node } from '../syntax/ast.js';

const MARKER = /^\/[/*][\s*/]*finalist-ignore(-file)?(?![\w-])(.*)/;

interface Marker {
  offset: number;
  /** What follows the marker. */
  words: readonly string[];
}

/** The comments and annotations in one file that ask to leave code alone. */
export class Suppressions {
  private readonly wholeFile: Marker[] = [];
  private readonly byLine = new Map<number, Marker[]>();

  constructor(
    private readonly file: JavaFile,
    private readonly transformNames: ReadonlySet<string>,
  ) {
    const { text, tokens } = file;
    if (!text.includes('finalist-ignore')) return;
    for (const comment of tokens.comments) {
      const match = MARKER.exec(file.textOf(comment));
      if (!match) continue;
      const marker = { offset: comment.start, words: (match[2] ?? '').split(/[\s,:[\]*/]+/).filter(Boolean) };
      // A comment on a line of its own is about the next line of code.
      const about = startsLine(text, comment.start) ? tokens.start(tokens.indexAt(comment.end)) : comment.start;
      if (match[1]) this.wholeFile.push(marker);
      else append(this.byLine, file.lines.positionOf(about).line, marker);
    }
  }

  find(transform: Transform, nodes: readonly Node[]): Place | undefined {
    const { file } = this;
    const lines = this.byLine.size === 0 ? [] : nodes.flatMap((node) => this.linesOf(node));
    const markers = [...this.wholeFile, ...lines.flatMap((line) => this.byLine.get(line) ?? [])];
    const marker = markers.find(({ words }) => covers(words, transform.name, this.transformNames));
    if (marker) return file.placeOf(marker.offset);
    const annotation = nodes[0] && this.annotationAround(nodes[0], transform);
    return annotation && file.at(annotation);
  }

  /** The node's own line, and those of its statement or declaration from the start to the name. */
  private linesOf(node: Node): number[] {
    let whole = node;
    while (
      whole.parent &&
      !siblingsOf(whole) &&
      whole.parent.kind !== 'ClassDeclaration' &&
      whole.kind !== 'ClassDeclaration'
    ) {
      whole = whole.parent;
    }
    const lineOf = (offset: number): number => this.file.lines.positionOf(offset).line;
    const named = 'variables' in whole ? (whole.variables[0] ?? whole) : whole;
    const [first, last] = [lineOf(whole.start), lineOf('nameStart' in named ? named.nameStart : named.start)];
    const heading = Array.from({ length: last - first + 1 }, (_, i) => first + i);
    return [...heading, lineOf(node.start), lineOf('nameStart' in node ? node.nameStart : node.start)];
  }

  private annotationAround(node: Node, { name, suppressedBy = [] }: Transform): Annotation | undefined {
    const keys = ['finalist', `finalist:${name}`, ...suppressedBy].map((key) => key.toLowerCase());
    const next = (inner: Node): Node | undefined =>
      ancestor(inner, 'LocalDeclaration', 'FieldDeclaration', 'EnumConstant', 'Method', 'ClassDeclaration');
    for (let around: Node | undefined = node; around; around = next(around)) {
      const annotations = 'modifiers' in around ? around.modifiers.annotations : [];
      const found = firstOf(annotations, (each) =>
        this.keysOf(each).some((key) => keys.includes(key)) ? each : undefined,
      );
      if (found) return found;
    }
    return undefined;
  }

  private keysOf({ name, elements }: Annotation): string[] {
    const value = lastSegment(name) === 'SuppressWarnings' ? elements[0]?.value : undefined;
    const keys = value?.kind === 'ArrayInitializer' ? value.elements : value ? [value] : [];
    return keys.map((key) => String(constantValue(this.file, key)?.value).toLowerCase());
  }
}

/** The leading words that name transforms limit the marker to those. The words after them only explain. */
function covers(words: readonly string[], transform: string, known: ReadonlySet<string>): boolean {
  const end = words.findIndex((word) => !known.has(word));
  const names = end < 0 ? words : words.slice(0, end);
  return names.length === 0 || names.includes(transform);
}
