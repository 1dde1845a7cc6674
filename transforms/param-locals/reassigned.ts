import {
  canCompleteNormally,
  descendants,
  encloses,
  isDoubted,
  isLoop,
  isNull,
  jumpTarget,
  plainAssignmentOf,
  statementIn,
  usesOfLocal,
  writeOf,
  writesToLocal,
  type JavaFile,
} from '../../src/semantics/index.js';
import type { Block, Expression, Lambda, Method, Name, Node, Parameter, Statement } from '../../src/syntax/index.js';

/** A parameter that is assigned, in the method or lambda that declares it. */
export interface Reassigned {
  parameter: Parameter;
  owner: Method | Lambda;
  body: Block | Expression;
  uses: readonly Name[];
  writes: readonly [Name, ...Name[]];
}

/** The code in which the local stands for the parameter. */
export interface Region {
  /** The local is declared by this statement or before it. A lambda's expression has none. */
  statement?: Statement;
  /** From there to the end of the block. */
  uses: readonly Name[];
}

export function isCompact(owner: Method | Lambda): boolean {
  return owner.kind === 'Method' && owner.role === 'compact-constructor';
}

export function* reassignedIn(file: JavaFile, owner: Method | Lambda): Generator<Reassigned> {
  const parameters =
    isCompact(owner) && owner.parent?.kind === 'ClassDeclaration' ? owner.parent.components : owner.parameters;
  for (const parameter of owner.body ? parameters : []) {
    const [first, ...later] = writesToLocal(file, parameter, owner);
    const body = first && (owner.kind === 'Lambda' ? owner.body : file.blockOf(owner));
    // Inside a class, a name that an unknown supertype may declare cannot be this parameter, which is not effectively final.
    const uses = first ? usesOfLocal(file, parameter, owner).filter((use) => !isDoubted(file, use)) : [];
    if (first && body) yield { parameter, owner, body, uses, writes: [first, ...later] };
  }
}

/** The nodes between a method or lambda and a node in it, from the outside in. */
export function nodesBetween(owner: Node, { parent }: Node): Node[] {
  return !parent || parent === owner ? [] : [...nodesBetween(owner, parent), parent];
}

export function isInLoop({ owner, writes }: Reassigned): boolean {
  return writes.some((write) => nodesBetween(owner, write).some(isLoop));
}

export function lineCount({ lines }: JavaFile, uses: readonly Name[]): number {
  return new Set(uses.map(({ start }) => lines.positionOf(start).line)).size;
}

/** Whether a use takes the variable's value anywhere. `n++;` alone does not. */
export function isRead(use: Name): boolean {
  return !plainAssignmentOf(use) && writeOf(use)?.parent?.kind !== 'ExpressionStatement';
}

/** From the first write on, in the innermost block that holds every write and every use that can see one. */
export function regionOf(file: JavaFile, found: Reassigned): Region {
  const { owner, body, uses, writes } = found;
  if (body.kind !== 'Block') return { uses };
  let block = body;
  for (const node of nodesBetween(owner, writes[0])) {
    if (isLoop(node) || node.kind === 'SwitchExpression' || !writes.every((write) => encloses(node, write))) break;
    if (node.kind === 'Block' && !mayBeUsedAfter(file, found, node)) block = node;
  }
  const statement = statementIn(block, writes[0]) ?? block;
  return { statement, uses: uses.filter(({ start }) => start >= statement.start && start < block.end) };
}

/** Where the region starts with `p = E;` or a lone `if`, the reads that no write can precede. They can stay the parameter's. */
export function readsBeforeWrite({ owner, writes }: Reassigned, { statement, uses }: Region): Name[] {
  const [first, second] = writes;
  const assignment = plainAssignmentOf(first);
  const isAssignment = statement?.kind === 'ExpressionStatement' && statement.expression === assignment;
  const isLoneIf = statement?.kind === 'If' && !statement.alternative;
  if (!(isAssignment || isLoneIf) || nodesBetween(owner, first).some(isLoop)) return [];
  const end = assignment && !(second && encloses(assignment, second)) ? assignment.end : first.start;
  const reads = uses.filter((use) => use !== first && use.start < end);
  // A nullness checker learns nothing about the local from a test of the parameter.
  const isNullTest = ({ parent }: Name): boolean =>
    parent?.kind === 'Binary' && (isNull(parent.left) || isNull(parent.right));
  return isLoneIf && reads.some(isNullTest) ? [] : reads;
}

/** For a block that is in no loop. */
function mayBeUsedAfter(file: JavaFile, { owner, uses }: Reassigned, block: Block): boolean {
  const around = nodesBetween(owner, block);
  const otherBranches = around.flatMap((node) =>
    node.kind === 'If' && encloses(node.consequent, block) ? (node.alternative ?? []) : [],
  );
  if (uses.every((use) => use.start < block.end || otherBranches.some((branch) => encloses(branch, use)))) return false;
  const jumpsOut = descendants(block, 'Break', 'Continue').some((jump) => !encloses(block, jumpTarget(jump) ?? owner));
  return jumpsOut || around.some(({ kind }) => kind === 'Try') || canCompleteNormally(file, block);
}
