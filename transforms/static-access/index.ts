import { addImport, builtIn, commentsIn, precede, replace, type Candidate, type Edit } from '../../src/edits/index.js';
import {
  captureInSerialVersion,
  CONSTANT_REASONS,
  hasNoEffect,
  hazardsOfConstantExpression,
  isLocalOrConstant,
  isNeededToCompile,
  obstacle,
  skipped,
  statementStartingWith,
  unsafe,
  type Obstacles,
} from '../../src/hazards/index.js';
import {
  descendants,
  evaluateVariable,
  firstOf,
  isStatementExpression,
  isValue,
  TypeNamer,
  variableOf,
  withoutParentheses,
  type ClassSymbol,
  type JavaFile,
  type TypeName,
  type Unknown,
} from '../../src/semantics/index.js';
import type { Call, FieldAccess } from '../../src/syntax/index.js';
import { bindingOf, type Access, type StaticBinding } from './binding.js';

const reasons = {
  'qualifier-has-effect': unsafe('Evaluating the qualifier may do something, and the edit would drop it.'),
  'qualifier-needed': skipped('The qualifier assigns a variable or throws an exception that other code relies on.'),
  'unnameable-type': skipped('No class that has this member can be named here.'),
  'ambiguous-overload': skipped('The argument types do not show whether a static or an instance method is called.'),
  'unresolved-type': skipped('{} could not be resolved, so the member may or may not be static.'),
  ...CONSTANT_REASONS,
};

type Found = Candidate<keyof typeof reasons>;

export const staticAccess = builtIn({
  name: 'static-access',
  summary: 'Reach static members through their class, not through an instance.',
  reasons,
  suppressedBy: [
    'static-access',
    'static',
    'AccessStaticViaInstance',
    'StaticQualifiedUsingExpression',
    'squid:S2209',
    'java:S2209',
  ],

  *find(file): Generator<Found> {
    const namer = new TypeNamer(file);
    for (const access of file.nodes(['Call', 'FieldAccess'])) {
      if (!isThroughValue(file, access)) continue;
      const binding = bindingOf(file, access);
      if (binding?.kind === 'static') yield rewrite(file, access, binding, namer);
      else if (binding?.kind === 'ambiguous') yield leave(access, [obstacle('ambiguous-overload', file, access)]);
      else if (binding) yield leave(access, unresolved(file, access, binding));
    }
  },
});

function isThroughValue(file: JavaFile, node: Call | FieldAccess): node is Access {
  return node.qualifier !== undefined && isValue(file, node.qualifier);
}

function unresolved(file: JavaFile, access: Access, { missing }: Unknown): Obstacles<typeof reasons> {
  return [
    { ...obstacle('unresolved-type', file, access, missing ? `\`${missing}\`` : "The qualifier's type"), missing },
  ];
}

function leave(
  access: Access,
  obstacles: Obstacles<typeof reasons>,
  message = `Reach \`${access.name}\` through its class, if it is static`,
): Found {
  return { node: access, subject: access.name, message, obstacles, edits: () => [] };
}

function rewrite(file: JavaFile, access: Access, binding: StaticBinding, namer: TypeNamer): Found {
  const name = firstOf(binding.classes, (symbol) => namer.nameAt(symbol, access));
  if (!name)
    return leave(
      access,
      [obstacle('unnameable-type', file, access)],
      `Reach static \`${access.name}\` through its class`,
    );

  const { qualifier } = access;
  const inner = withoutParentheses(qualifier);
  const isDroppable = hasNoEffect(file, qualifier, classInitializedBy(file, access, binding));
  const statement = !isDroppable && isStatementExpression(inner) ? statementStartingWith(file, qualifier) : undefined;

  function* obstacles(): Obstacles<typeof reasons> {
    yield* shadowingDoubt(file, access, binding.classes[0]);
    if (!isDroppable && !statement) {
      yield obstacle(isNeededToCompile(file, qualifier) ? 'qualifier-needed' : 'qualifier-has-effect', file, qualifier);
    }
    for (const dropped of statement ? [] : descendants(qualifier, 'Name')) {
      const variable = variableOf(file, dropped);
      if (variable && variable.kind !== 'field') yield* captureInSerialVersion(file, variable, dropped);
    }
    const [member] = binding.members;
    if (member?.kind === 'field' && evaluateVariable(file, member, 'at-most'))
      yield* hazardsOfConstantExpression(file, access);
  }

  const edits = (): Edit[] => {
    const kept = statement ? precede(file, statement, `${file.textOf(inner)};`) : [];
    const around = [
      { start: qualifier.start, end: inner.start },
      { start: inner.end, end: qualifier.end },
    ];
    const comments = (statement ? around : [qualifier]).map((span) => commentsIn(file, span)).join('');
    // `return(x).y` has no space to spare.
    const space = /[\w$]/.test(file.text[qualifier.start - 1] ?? '') ? ' ' : '';
    return [...importFor(file, name), ...kept, replace(qualifier, space + comments + name.text)];
  };
  const message = `Reach static \`${access.name}\` through \`${name.text}\``;
  return { node: access, subject: access.name, message, obstacles: obstacles(), edits };
}

function importFor(file: JavaFile, { needsImport }: TypeName): Edit[] {
  return needsImport ? addImport(file, needsImport.qualifiedName) : [];
}

/** The class that the access itself initializes, with nothing that could notice in between (JLS 12.4.1). */
function classInitializedBy(file: JavaFile, access: Access, { members }: StaticBinding): ClassSymbol | undefined {
  const [member, ...others] = members;
  if (!member || others.some(({ owner }) => owner !== member.owner)) return undefined;
  if (access.kind === 'Call')
    return access.arguments.every((each) => isLocalOrConstant(file, each)) ? member.owner : undefined;
  const isRead = access.parent?.kind !== 'Assignment' || access.parent.target !== access;
  return member.kind === 'field' && isRead && !evaluateVariable(file, member, 'at-most') ? member.owner : undefined;
}

/** An unresolved supertype may have a member type that takes the name which the qualifier's declaration uses. */
function* shadowingDoubt(file: JavaFile, access: Access, symbol: ClassSymbol | undefined): Obstacles<typeof reasons> {
  const gap = firstOf(file.classAround(access)?.nest ?? [], ({ hierarchy }) => hierarchy.gap);
  const top = symbol?.topLevel;
  if (!gap || !top || top.file === file || top.packageName === 'java.lang' || file.imports.importsByName(top.name))
    return;
  if (file.tokensNamed(top.name).length > 0) yield* unresolved(file, access, gap);
}
