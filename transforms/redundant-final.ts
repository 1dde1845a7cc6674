import { builtIn, removeModifier, type Candidate } from '../src/edits/index.js';
import {
  allowsRelease,
  obstacle,
  SERIAL_REASONS,
  serialVersionChange,
  skipped,
  unsafe,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  declaresClass,
  either,
  has,
  lastSegment,
  withToken,
  type ClassSymbol,
  type JavaFile,
} from '../src/semantics/index.js';
import { Flag, type Method, type NodeOfKind } from '../src/syntax/index.js';

const reasons = {
  'safe-varargs': skipped('`@SafeVarargs` needs this method to be `final`.'),
  'forbids-hiding': unsafe('On a static method, `final` keeps subclasses from hiding it.'),
  ...SERIAL_REASONS,
};

const KINDS = ['Parameter', 'LocalDeclaration', 'FieldDeclaration', 'ClassDeclaration', 'Method'] as const;
const FINAL = ['final'] as const;
const IMPLIED = ['public', 'static', 'final'] as const;
const hasFinal = withToken('final');
const hasPlace = either(withToken('try'), declaresClass);

export const redundantFinal = builtIn({
  name: 'redundant-final',
  summary: 'Remove `final` where it means nothing.',
  reasons,
  suppressedBy: [
    'FinalPrivateMethod',
    'FinalStaticMethod',
    'FinalMethodInFinalClass',
    'UnnecessaryModifier',
    'UnnecessaryInterfaceModifier',
    'PMD.UnnecessaryModifier',
    'PMD.FinalParameterInAbstractMethod',
    'RedundantModifier',
    'java:S2333',
  ],

  *find(file): Generator<Candidate<keyof typeof reasons>> {
    for (const node of file.nodes(KINDS, (...range) => hasFinal(...range) && hasPlace(...range))) {
      const what = has(node, 'final') ? redundancy(file, node) : undefined;
      if (!what) continue;
      const named = 'variables' in node ? (node.variables[0] ?? node) : node;
      const subject = 'name' in named ? named.name : '';
      yield {
        node: named,
        subject,
        message: `Remove redundant \`final\` from ${what} \`${subject}\``,
        obstacles: node.kind === 'Method' ? obstaclesTo(file, node) : [],
        // An interface's constant that kept `public static` would look as if it could change.
        edits: () => removeModifier(file, node.modifiers, ...(node.kind === 'FieldDeclaration' ? IMPLIED : FINAL)),
      };
    }
  },
});

/** What the declaration is called, if `final` adds nothing to it. */
function redundancy(file: JavaFile, node: NodeOfKind<(typeof KINDS)[number]>): string | undefined {
  const { parent } = node;
  switch (node.kind) {
    case 'Parameter':
      if (parent?.kind === 'Method' && !parent.body) return 'parameter';
      return node.type?.kind === 'CompoundType' ? 'multi-catch parameter' : undefined; // JLS 14.20
    case 'LocalDeclaration':
      return parent?.kind === 'Try' ? 'resource' : undefined; // JLS 14.20.3
    case 'FieldDeclaration':
      return file.classAround(node)?.isInterface ? 'interface field' : undefined; // JLS 9.3
    case 'ClassDeclaration':
      return node.classKind === 'record' ? 'record' : undefined; // JLS 8.10
    case 'Method':
      return has(node, 'private') || has(node, 'static') || !canBeExtended(file.classAround(node))
        ? 'method'
        : undefined;
  }
}

function canBeExtended(symbol: ClassSymbol | undefined): boolean {
  return !symbol || (symbol.name !== '' && !(symbol.flags & Flag.final));
}

function* obstaclesTo(file: JavaFile, method: Method): Obstacles<typeof reasons> {
  const owner = file.classAround(method);
  const safeVarargs = method.modifiers.annotations.find(({ name }) => lastSegment(name) === 'SafeVarargs');
  // JLS 9.6.4.7: `private` has been enough since Java 9.
  if (safeVarargs && !has(method, 'static') && !(has(method, 'private') && allowsRelease(file, 9))) {
    yield obstacle('safe-varargs', file, safeVarargs);
  }
  if (has(method, 'private') || !owner) return;
  if (canBeExtended(owner)) yield obstacle('forbids-hiding', file, method);
  yield* serialVersionChange(owner);
}
