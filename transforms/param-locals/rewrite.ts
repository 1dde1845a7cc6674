import {
  close,
  commentsIn,
  indentationAt,
  insertStatement,
  lineEndAt,
  replace,
  separatorAt,
  type Edit,
  type Style,
} from '../../src/edits/index.js';
import {
  contains,
  descendants,
  elementValues,
  encloses,
  lastSegment,
  typeOfLocal,
  type JavaFile,
  type Type,
} from '../../src/semantics/index.js';
import type { Annotation, Expression, Lambda, Modifiers } from '../../src/syntax/index.js';
import { returnsValue, type Declared, type Returned } from './plan.js';
import type { Reassigned } from './reassigned.js';
import { renameParameter } from './renaming.js';

/** Writes the edits of one file's plans. Lambdas must come from the outside in. */
export class Rewriter {
  /** The expression lambdas that have been given a block. */
  private readonly opened = new Set<Lambda>();

  constructor(
    private readonly file: JavaFile,
    private readonly style: Style,
  ) {}

  returned(found: Reassigned, { value, lead, dropped }: Returned): Edit[] {
    return [...value.edits(lead, this.writtenName(found)), ...(dropped ? [replace(dropped, '')] : [])];
  }

  declared(found: Reassigned, plan: Declared, newName: string): Edit[] {
    const { file } = this;
    const { owner, body, uses } = found;
    const { region, typeName, value, renamesParameter } = plan;
    const oldName = this.writtenName(found);
    const [localName, parameterName] = renamesParameter ? [oldName, newName] : [newName, oldName];
    const renamed = renamesParameter
      ? uses.filter((use) => !plan.uses.includes(use) && !value?.targets.includes(use))
      : plan.uses;
    const renames = [
      ...renamed.map((use) => replace(use, newName)),
      ...(renamesParameter ? renameParameter(file, found, newName) : []),
    ];

    const suppression = suppressionFor(file, found);
    const annotation = suppression
      ? suppression + (region.statement ? separatorAt(file, region.statement.start) : ' ')
      : '';
    const lead = `${annotation}${plan.isFinal ? 'final ' : ''}${typeName} ${localName} = `;
    const copy = `${lead}${parameterName};`;
    if (value) return [...value.edits(lead, parameterName), ...renames];
    if (region.statement) return [insertStatement(file, region.statement, copy), ...renames];
    return owner.kind === 'Lambda' && body.kind !== 'Block' ? [...renames, ...this.withBlock(owner, body, copy)] : [];
  }

  private writtenName({ parameter }: Reassigned): string {
    return this.file.textOf({ start: parameter.nameStart, end: parameter.nameEnd });
  }

  private withBlock(lambda: Lambda, body: Expression, statement: string): Edit[] {
    const { file, style } = this;
    const { tokens, lines } = file;
    // Taking the arrow makes two parameters of one lambda overlap, so the second waits until the block is there.
    const arrow = { start: tokens.start(tokens.indexAt(body.start) - 1), end: body.start };
    const lineOf = (offset: number): number => lines.positionOf(offset).line;
    const around = [...this.opened].filter(
      (other) => other !== lambda && encloses(other, lambda) && lineOf(other.body.start) === lineOf(arrow.start),
    );
    this.opened.add(lambda);
    const outer =
      lineEndAt(file, arrow.start) +
      indentationAt(file, (around[0] ?? arrow).start) +
      style.indent.repeat(around.length);
    const inner = outer + style.indent;
    const comments = commentsIn(file, arrow).replace(/(\r\n?|\n)[ \t]*$/, inner);
    const keyword = returnsValue(file, lambda, body) ? 'return ' : '';
    const opening = `->${style.braceStartsLine ? outer : ' '}{${inner}${statement}${inner}${comments}${keyword}`;
    return [replace(arrow, opening), close(body.end, `;${outer}}`)];
  }
}

/** The local repeats the parameter's type, and so its warnings (JLS 9.6.4.5). */
function suppressionFor(file: JavaFile, found: Reassigned): string | undefined {
  const own = annotationNamed(found.parameter.modifiers, 'SuppressWarnings');
  if (!warnsAboutVarargs(file, found)) return own && file.textOf(own);
  const keys = elementValues(own?.elements[0]?.value).map((key) => file.textOf(key));
  const all = [...new Set([...keys, '"varargs"'])].join(', ');
  return `@SuppressWarnings(${all.includes(',') ? `{${all}}` : all})`;
}

/** javac warns where the generic array of a `@SafeVarargs` method is assigned to anything. */
function warnsAboutVarargs(file: JavaFile, { parameter, owner }: Reassigned): boolean {
  if (!parameter.isVarargs || owner.kind !== 'Method' || !annotationNamed(owner.modifiers, 'SafeVarargs')) return false;
  const suppressed = annotationNamed(owner.modifiers, 'SuppressWarnings');
  if (suppressed && descendants(suppressed, 'Literal').some(({ text }) => text === '"varargs"')) return false;
  const isErased = (type: Type): boolean =>
    type.kind === 'class' ? type.arguments.length > 0 : type.kind !== 'array' && type.kind !== 'primitive';
  return contains(typeOfLocal(file, parameter), isErased);
}

function annotationNamed({ annotations }: Modifiers, simpleName: string): Annotation | undefined {
  return annotations.find(({ name }) => lastSegment(name) === simpleName);
}
