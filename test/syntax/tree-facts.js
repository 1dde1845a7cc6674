// Compares our trees with javac's: the kind and span of each node, and the value of each literal.

import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { JavaSyntaxError } from '../../dist/src/syntax/errors.js';
import { literalValue } from '../../dist/src/syntax/literals.js';
import { scan } from '../../dist/src/syntax/scanner.js';
import { findJdks, toolOf } from '../../scripts/lib/jdks.js';
import { nodesOf, parseAll } from './support.js';

const table = (text) => Object.fromEntries(text.split(/\s+/).map((pair) => pair.split(':')));

const KINDS = table(`Import:IMPORT Method:METHOD TypeParameter:TYPE_PARAMETER Annotation:ANNOTATION Block:BLOCK If:IF
  While:WHILE_LOOP Do:DO_WHILE_LOOP For:FOR_LOOP ForEach:ENHANCED_FOR_LOOP Switch:SWITCH Case:CASE Try:TRY Catch:CATCH
  Synchronized:SYNCHRONIZED Labeled:LABELED_STATEMENT Break:BREAK Continue:CONTINUE Return:RETURN Yield:YIELD
  Throw:THROW Assert:ASSERT Empty:EMPTY_STATEMENT RecordPattern:DECONSTRUCTION_PATTERN Call:METHOD_INVOCATION
  New:NEW_CLASS NewArray:NEW_ARRAY ArrayInitializer:NEW_ARRAY ArrayAccess:ARRAY_ACCESS Parenthesized:PARENTHESIZED
  Conditional:CONDITIONAL_EXPRESSION Cast:TYPE_CAST InstanceOf:INSTANCE_OF Lambda:LAMBDA_EXPRESSION
  MethodReference:MEMBER_REFERENCE SwitchExpression:SWITCH_EXPRESSION ExpressionStatement:EXPRESSION_STATEMENT
  ConstructorCall:EXPRESSION_STATEMENT EnumConstant:EnumConstant Initializer:BLOCK`);
const BINARY = table(`||:CONDITIONAL_OR &&:CONDITIONAL_AND |:OR ^:XOR &:AND ==:EQUAL_TO !=:NOT_EQUAL_TO <:LESS_THAN
  >:GREATER_THAN <=:LESS_THAN_EQUAL >=:GREATER_THAN_EQUAL <<:LEFT_SHIFT >>:RIGHT_SHIFT >>>:UNSIGNED_RIGHT_SHIFT
  +:PLUS -:MINUS *:MULTIPLY /:DIVIDE %:REMAINDER`);
const PREFIX = table(`+:UNARY_PLUS -:UNARY_MINUS !:LOGICAL_COMPLEMENT ~:BITWISE_COMPLEMENT ++:PREFIX_INCREMENT
  --:PREFIX_DECREMENT`);
const POSTFIX = table('++:POSTFIX_INCREMENT --:POSTFIX_DECREMENT');

function javacKind(node) {
  const { kind, parent, operator } = node;
  if (kind === 'Binary') return BINARY[operator];
  if (kind === 'Unary') return (node.isPostfix ? POSTFIX : PREFIX)[operator];
  if (kind === 'Assignment') return operator === '=' ? 'ASSIGNMENT' : `${BINARY[operator.slice(0, -1)]}_ASSIGNMENT`;
  if (kind === 'ClassDeclaration' && node.name) return node.classKind.replace('annotation', '$&_type').toUpperCase();
  // javac has no node for these.
  if (kind === 'ArrayInitializer' && parent.kind === 'NewArray') return undefined;
  if (kind === 'ExpressionStatement' && parent.isArrow) return undefined;
  if (kind === 'Block' && parent.parent?.kind === 'Initializer') return undefined;
  if (kind === 'New' && !node.type) return undefined;
  return KINDS[kind];
}

function valueAsJavacPrints(literal) {
  const value = literalValue(literal);
  if (literal.type === 'float' || literal.type === 'double') return new BigInt64Array(Float64Array.of(value).buffer)[0];
  if (literal.type !== 'string') return value;
  return value.split('').reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) | 0, 0);
}

const dimensionsOf = (type) => (type?.kind === 'ArrayType' ? 1 + dimensionsOf(type.element) : 0);

function* nameFacts(name, node, end) {
  yield `Name ${name}`;
  if (!node.qualifier) yield `Name ${name} ${end}`;
}

function* factsOf(node, tokens) {
  const { kind, start, end, parent } = node;
  const startBefore = (offset) => tokens.starts[tokens.indexAt(offset) - 1];
  const endAfter = (offset) => tokens.ends[tokens.indexAt(offset)];
  if (javacKind(node)) yield `${javacKind(node)} ${start} ${end}`;

  // javac keeps the parentheses of these statements as a node.
  const enclosed = ['If', 'While', 'Do'].includes(kind) ? node.condition : (node.selector ?? node.lock);
  if (enclosed) yield `PARENTHESIZED ${startBefore(enclosed.start)} ${endAfter(enclosed.end)}`;

  switch (kind) {
    case 'Name':
    case 'FieldAccess':
    case 'Call':
      return yield* nameFacts(node.name, node, node.nameEnd ?? end);
    case 'This':
    case 'Super':
      return yield* nameFacts(kind.toLowerCase(), node, end);
    case 'ClassLiteral':
      return yield 'Name class';
    case 'ConstructorCall': {
      const close = tokens.indexAt(end) - 2;
      yield `METHOD_INVOCATION ${start} ${tokens.ends[close]}`;
      return yield* nameFacts(node.target, node, tokens.ends[tokens.partner(close) - 1]);
    }
    case 'NamedType': {
      if (!node.typeArguments) return yield* nameFacts(node.name, node, end);
      const next = node.typeArguments[0]?.start ?? startBefore(end);
      yield `Type ${end}`;
      return yield* nameFacts(node.name, node, tokens.ends[tokens.indexAt(next) - 2]);
    }
    case 'PrimitiveType':
    case 'WildcardType':
    case 'CompoundType':
      return yield `Type ${end}`;
    case 'Literal':
      return yield `${node.type.toUpperCase()}_LITERAL ${end} ${valueAsJavacPrints(node)}`;
    case 'Variable':
    case 'Parameter': {
      const declaration = kind === 'Variable' ? parent : node;
      const dimensions = dimensionsOf(declaration.type) + node.dimensions + (node.isVarargs ? 1 : 0);
      return yield `Variable ${declaration.start} ${node.name === '_' ? '' : node.name} ${dimensions}`;
    }
    case 'Method':
      if (node.hasReceiver) yield `Receiver ${start} ${end}`;
      return;
    case 'ClassDeclaration':
      if (parent.kind === 'CompilationUnit' && !node.name) yield 'Implicit';
      if (parent.kind === 'New' && parent.type) yield `Anonymous ${end}`;
  }
}

function ourFacts(source) {
  try {
    const tokens = scan(source);
    return new Set(nodesOf(parseAll(source, tokens)).flatMap((node) => [...factsOf(node, tokens)]));
  } catch (error) {
    if (error instanceof JavaSyntaxError) return new Set(['Rejected']);
    throw error;
  }
}

/** Yields, for each file, how many facts javac states and those on which the two trees differ. Needs JDK 25. */
export async function* compareWithJavac(paths) {
  const java = toolOf(findJdks()[0]?.home, 'java');
  const program = fileURLToPath(new URL('TreeFacts.java', import.meta.url));
  const javac = spawn(java, ['-Xss256m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', program], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(javac.stdout)[Symbol.asyncIterator]();
  try {
    for (const path of paths) {
      javac.stdin.write(`${path}\n`);
      const ours = ourFacts(readFileSync(path, 'utf8'));
      const { value: line, done } = await lines.next();
      if (done) throw new Error(`javac gave no answer for ${path}`);
      const theirs = new Set(line.split('\t').filter(Boolean));
      yield {
        path,
        facts: theirs.size,
        isAccepted: !theirs.has('Rejected'),
        onlyJavac: [...theirs].filter((fact) => !ours.has(fact)),
        onlyOurs: [...ours].filter((fact) => !theirs.has(fact)),
      };
    }
  } finally {
    javac.stdin.end();
  }
}
