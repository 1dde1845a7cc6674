import { encloses, type JavaFile } from '../../semantics/index.js';
import type { Node, Span } from '../../syntax/ast.js';
import type { Style } from '../style.js';
import { bodiesOf, nodesAcross } from './statements.js';

/** A token before which a line can be broken. */
export interface Break {
  offset: number;
  /** The lower, the better: breaks in outer expressions come first. */
  cost: number;
  /** The breaks that start lines at one indentation with it, such as those before a call's arguments. */
  fellows: readonly number[];
  /** Once it is made, so are those of them that come later in the line. */
  bringsFellows?: boolean;
  /** A 'value' looks right only if it fits its line, and a 'statement' is indented by one level. */
  before?: 'value' | 'statement';
}

/** For a break that people make only where there is no other. */
const LAST_RESORT = 16;
/** For a break inside something that an outer expression goes on after, in the same line. */
const INSIDE_OPERAND = 5;

export function breaksIn(file: JavaFile, style: Style, span: Span): Break[] {
  const depths = new Map<Node | undefined, number>();
  const all = nodesAcross(file, span).flatMap((node) => {
    const depth = depths.get(node.parent) ?? 0;
    const breaks = breaksOf(file, style, node);
    depths.set(node, depth + Number(breaks.length > 0));
    return breaks.map((each) => ({ ...each, cost: each.cost + depth, node }));
  });
  const splitsOperand = ({ offset, fellows, node }: (typeof all)[number]): boolean =>
    all.some(
      (outer) =>
        outer.node !== node &&
        encloses(outer.node, node) &&
        outer.offset > offset &&
        outer.offset < span.end &&
        !fellows.includes(outer.offset),
    );
  return all.map((each) => (splitsOperand(each) ? { ...each, cost: each.cost + INSIDE_OPERAND } : each));
}

function breaksOf(file: JavaFile, style: Style, node: Node): Break[] {
  const { tokens } = file;
  const at = (part: Span | undefined, cost: number, before?: Break['before']): Break[] =>
    part ? [{ offset: part.start, cost, fellows: [], before }] : [];
  const together = (offsets: readonly number[], costOf: (position: number) => number): Break[] =>
    offsets.map((offset, position) => ({ offset, cost: costOf(position), fellows: offsets }));
  const list = (parts: readonly Span[]): Break[] =>
    together(
      parts.map(({ start }) => start),
      (position) => (position === 0 ? 1.5 : 0),
    );
  const tokenAfter = ({ end }: Span): number => tokens.start(tokens.indexAt(end));
  const tokenBefore = (offset: number): Span => {
    const index = tokens.indexAt(offset) - 1;
    return { start: tokens.start(index), end: tokens.end(index) };
  };
  const operator = (left: Span, right: Span): number => (style.operatorStartsLine ? tokenAfter(left) : right.start);
  const statements = (): Break[] =>
    bodiesOf(node).flatMap((body) => (body.kind === 'Block' || body.kind === 'If' ? [] : at(body, -1, 'statement')));

  switch (node.kind) {
    case 'Variable':
      return [...at(node, LAST_RESORT), ...(node.initializer ? valueOf(file, node.initializer) : [])];
    case 'Assignment':
      return valueOf(file, node.value);
    case 'Conditional':
      return together(
        [operator(node.condition, node.consequent), operator(node.consequent, node.alternative)],
        (position) => position * 2,
      ).map((each) => ({ ...each, bringsFellows: true }));
    case 'Binary': {
      const chain = chainAround(node, ({ left }) => left).map(({ left, right }) => operator(left, right));
      const isComparison = /^[=!<>]=?$/.test(node.operator);
      return [{ offset: operator(node.left, node.right), cost: isComparison ? 2 : 0, fellows: chain }];
    }
    case 'Call': {
      const isChained = node.qualifier?.kind === 'Call' || node.qualifier?.kind === 'New';
      const dots = chainAround(node, ({ qualifier }) => qualifier).flatMap(({ qualifier }) =>
        qualifier ? tokenAfter(qualifier) : [],
      );
      const dot = node.qualifier && { offset: tokenAfter(node.qualifier), cost: isChained ? -0.25 : 5, fellows: dots };
      return [...(dot ? [dot] : []), ...list(node.arguments)];
    }
    case 'New':
    case 'ConstructorCall':
      return list(node.arguments);
    case 'ArrayInitializer':
      return list(node.elements);
    case 'Method':
      return [
        ...(node.resultType ? at({ start: node.nameStart, end: node.nameEnd }, LAST_RESORT) : []),
        ...list(node.parameters),
        ...at(node.thrown[0] && tokenBefore(node.thrown[0].start), -1),
      ];
    case 'ClassDeclaration':
      return [node.superclass, node.interfaces[0]].flatMap((type) => at(type && tokenBefore(type.start), 0));
    case 'Lambda':
      return node.body.kind === 'Block' ? [] : at(node.body, 0, 'value');
    case 'For':
      return [...at(node.condition, 0), ...at(node.updates[0], 0), ...statements()];
    case 'ForEach':
      return [...at(node.iterable, 0, 'value'), ...statements()];
    case 'If':
    case 'While':
      return statements();
    case 'Assert':
      return at(node.message, 0);
    case 'Cast':
      return at(node.operand, 4);
    case 'InstanceOf':
      return at(tokenBefore(node.test.start), 2);
    case 'FieldAccess':
      return at(tokenBefore(node.nameStart), LAST_RESORT);
    case 'ArrayAccess':
      return at(node.index, LAST_RESORT);
    case 'NamedType':
      return (node.typeArguments ?? []).slice(1).flatMap((argument) => at(argument, LAST_RESORT));
    default:
      return [];
  }
}

/** An array's opening brace stays beside its `=`. */
function valueOf({ text }: JavaFile, { start }: Span): Break[] {
  return [{ offset: start, cost: text[start] === '{' ? LAST_RESORT : 0, fellows: [], before: 'value' }];
}

/** The links of the chain that a node is part of, where each is the first operand of the next. */
function chainAround<Link extends Node>(node: Link, firstOperand: (link: Link) => Node | undefined): Link[] {
  const isLink = (other: Node | undefined): other is Link => other?.kind === node.kind;
  let outermost = node;
  while (isLink(outermost.parent) && firstOperand(outermost.parent) === outermost) outermost = outermost.parent;
  const links: Link[] = [];
  for (let link: Node | undefined = outermost; isLink(link); link = firstOperand(link)) links.push(link);
  return links;
}
