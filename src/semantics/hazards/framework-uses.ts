import type { Call, Expression, Node, Parameter, Variable } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { JavaFile, Place } from '../java-file.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol } from '../model/member-symbols.js';
import { CONSTRUCTOR } from '../model/summarize.js';
import { contains, isClass, upperBounds, type Type } from '../model/types.js';
import { variableOf } from '../names/meaning.js';
import { typeOfNode } from '../names/type-references.js';
import type { Project } from '../project.js';
import { withToken } from '../screens.js';
import { declarationOf, withoutParentheses } from '../tree.js';
import { typeOf, typeOfLocal } from '../typing/expression-types.js';
import { targetsOf } from '../typing/lambdas.js';
import { resolveCall } from '../typing/overloads.js';
import { firstOf, lastSegment } from '../util.js';
import { unsafe, type Obstacles } from './obstacle.js';

export const MAPPED_REASONS = {
  'handed-to-framework': unsafe(
    'The class is handed to a mapper, an injector or reflection that goes through its fields.',
  ),
};

export const MOCKED_REASONS = {
  'mocked-or-proxied': unsafe('The class is mocked or proxied, which may need a subclass.'),
};

export const MODIFIER_REASONS = {
  'modifiers-read': unsafe("The class's modifiers are read by reflection."),
};

/** One way in which code hands a whole class to a framework. */
interface Handover {
  /** A file that does so has one of these in its text. */
  fragments: readonly string[];
  /** The class is that of an argument, a `Class` or a type token. */
  calls: readonly string[];
  /** The class is that of the annotated variable. */
  annotations: readonly string[];
  /** Whether the classes of its fields are reached too. */
  isDeep: boolean;
}

const MAPPERS: Handover = {
  fragments: [
    '.jackson.',
    '.gson.',
    'snakeyaml',
    'xml.bind.',
    'json.bind.',
    'fastjson',
    'xstream',
    '.moshi.',
    'springframework.web',
  ],
  calls: `readValue readValues readerFor readerForListOf readerForUpdating forType convertValue updateValue treeToValue
    constructType constructCollectionType constructParametricType fromJson toJson toJsonTree getAdapter adapter loadAs
    unmarshal parseObject parseArray processAnnotations getForObject getForEntity postForObject postForEntity exchange
    bodyToMono bodyToFlux TypeReference TypeToken ParameterizedTypeReference`.split(/\s+/),
  annotations: ['RequestBody', 'ModelAttribute'],
  isDeep: true,
};
const FIELD_WALKERS: Handover = {
  fragments: ['getDeclaredField', 'FieldUtils', 'doWithFields'],
  calls: ['getDeclaredFields', 'getDeclaredField', 'getAllFields', 'getAllFieldsList', 'doWithFields'],
  annotations: [],
  isDeep: false,
};
const PUBLIC_FIELD_WALKERS: Handover = {
  fragments: ['getField'],
  calls: ['getFields', 'getField'],
  annotations: [],
  isDeep: false,
};
const FIELD_READERS: Handover = {
  fragments: [
    'ReflectionToStringBuilder',
    'reflectionToString',
    'reflectionEquals',
    'reflectionHashCode',
    'reflectionCompare',
  ],
  calls: `ReflectionToStringBuilder toString toStringExclude reflectionToString reflectionEquals reflectionAppend
    reflectionHashCode reflectionCompare`.split(/\s+/),
  annotations: [],
  isDeep: true,
};
const MODIFIER_READERS: Handover = {
  fragments: ['.getModifiers('],
  calls: ['getModifiers'],
  annotations: [],
  isDeep: false,
};
const INJECTORS: Handover = {
  fragments: ['@InjectMocks', '.InjectMocks', '@TestSubject'],
  calls: [],
  annotations: ['InjectMocks', 'TestSubject'],
  isDeep: false,
};
const MOCKERS: Handover = {
  fragments: ['mockito', 'easymock', 'jmock', 'cglib', 'bytebuddy', 'javassist', 'ProxyFactory'],
  calls: [
    'mock',
    'spy',
    'createMock',
    'createNiceMock',
    'createStrictMock',
    'niceMock',
    'setSuperclass',
    'subclass',
    'setTarget',
    'ProxyFactory',
    'create',
  ],
  annotations: ['Mock', 'Spy', 'MockBean', 'SpyBean', 'MockitoBean', 'MockitoSpyBean'],
  isDeep: false,
};

/** Whether a framework fills or reads this field, with no annotation on its class to show it. */
export function* frameworkAccess(field: FieldSymbol): Obstacles<typeof MAPPED_REASONS> {
  const { owner } = field;
  const isData = !field.isStatic && !(field.flags & Flag.transient);
  const isInjectable = !field.isStatic && field.type.kind !== 'primitive';
  const handovers = [
    FIELD_WALKERS,
    ...(field.flags & Flag.public ? [PUBLIC_FIELD_WALKERS] : []),
    ...(isData ? [MAPPERS] : []),
    ...(isInjectable ? [INJECTORS] : []),
  ];
  const place = firstOf(handovers, (handover) => handoverOf(owner, handover));
  if (place) yield { code: 'handed-to-framework', place };
}

/** Whether a library reads all instance fields of this class, which `final` does not disturb but `static` does. */
export function* reflectiveReads(symbol: ClassSymbol): Obstacles<typeof MAPPED_REASONS> {
  const place = handoverOf(symbol, FIELD_READERS);
  if (place) yield { code: 'handed-to-framework', place };
}

export function* modifierReads(symbol: ClassSymbol): Obstacles<typeof MODIFIER_REASONS> {
  const place = handoverOf(symbol, MODIFIER_READERS);
  if (place) yield { code: 'modifiers-read', place };
}

export function* mocksOf(symbol: ClassSymbol): Obstacles<typeof MOCKED_REASONS> {
  const place = handoverOf(symbol, MOCKERS);
  if (place) yield { code: 'mocked-or-proxied', place };
}

function handoverOf(symbol: ClassSymbol, handover: Handover): Place | undefined {
  const { project } = symbol;
  const { exact, withSubclasses } = project.fact(handoverOf, handover, () =>
    new HandoverSearch(project.afresh(), handover).run(),
  );
  const viaSupertype = (): Place | undefined =>
    firstOf(symbol.hierarchy.classes, ({ qualifiedName }) => withSubclasses.get(qualifiedName));
  return exact.get(symbol.qualifiedName) ?? viaSupertype();
}

/** How many of the project's own methods may lie between a class and the framework. */
const MAX_WRAPPERS = 3;

class HandoverSearch {
  /** By qualified name. */
  readonly exact = new Map<string, Place>();
  readonly withSubclasses = new Map<string, Place>();
  private readonly wrappers = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly handover: Handover,
  ) {}

  run(): Pick<HandoverSearch, 'exact' | 'withSubclasses'> {
    const { fragments, calls, annotations } = this.handover;
    const records = new Set(fragments.flatMap((fragment) => this.project.sources.containing(fragment)));
    this.project.survey(records, (file) => {
      const screen = withToken(...calls, ...annotations);
      for (const node of file.nodes(['Call', 'New', 'Variable', 'Parameter'], screen)) this.visit(file, node);
    });
    return { exact: this.exact, withSubclasses: this.withSubclasses };
  }

  private visit(file: JavaFile, node: Node): void {
    const { calls } = this.handover;
    if (node.kind === 'Variable' || node.kind === 'Parameter') this.visitVariable(file, node);
    else if (node.kind === 'New' && node.type && calls.includes(node.type.name)) {
      for (const argument of node.type.typeArguments ?? []) this.add(typeOfNode(file, argument), file.at(node));
      for (const operand of node.arguments) this.follow(file, operand, 0);
    } else if (node.kind === 'Call' && calls.includes(node.name)) {
      for (const operand of operandsOf(node)) this.follow(file, operand, 0);
      // `Service service = mock();`
      const isImplied = this.handover === MOCKERS && node.arguments.length === 0;
      for (const target of isImplied ? targetsOf(file, node) : []) this.add(target, file.at(node));
    }
  }

  private visitVariable(file: JavaFile, variable: Variable | Parameter): void {
    const { annotations } = declarationOf(variable).modifiers;
    if (!annotations.some(({ name }) => this.handover.annotations.includes(lastSegment(name)))) return;
    const type = (variable.kind === 'Variable' && file.fieldOf(variable)?.type) || typeOfLocal(file, variable);
    // Mockito injects through a constructor that has parameters, unless it is given an instance.
    const constructors = type.kind === 'class' ? (type.symbol.methods.get(CONSTRUCTOR) ?? []) : [];
    const isBuiltWithMocks =
      variable.kind === 'Variable' &&
      !variable.initializer &&
      constructors.some(({ summary }) => summary.parameters.length > 0);
    if (this.handover !== INJECTORS || !isBuiltWithMocks) this.add(type, file.at(variable));
  }

  private follow(file: JavaFile, written: Expression, depth: number): void {
    const operand = withoutParentheses(written);
    if (
      operand.kind === 'Call' &&
      (operand.name === 'getClass' || operand.name === 'getSuperclass') &&
      operand.qualifier
    ) {
      this.follow(file, operand.qualifier, depth);
    }
    this.add(typeOf(file, operand), file.at(operand));
    const variable = variableOf(file, operand);
    const initializer = variable?.kind === 'Variable' ? file.initializerOf(variable) : undefined;
    if (depth >= MAX_WRAPPERS) return;
    if (initializer) this.follow(file, initializer, depth + 1);
    else if (variable?.kind === 'Parameter') this.followCallers(file, variable, depth + 1);
  }

  private followCallers(file: JavaFile, parameter: Parameter, depth: number): void {
    const { parent } = parameter;
    const method = parent?.kind === 'Method' ? file.methodOf(parent) : undefined;
    if (parent?.kind !== 'Method' || !method || !standsForAnyClass(typeOfLocal(file, parameter))) return;
    const index = parent.parameters.indexOf(parameter);
    const key = `${file.path}:${file.at(parameter).offset}:${depth}`;
    if (this.wrappers.size === this.wrappers.add(key).size) return;
    // The JDK's own reflection, such as serialization, has rules of its own.
    if (method.owner.packageName.startsWith('java.')) return;
    const records = method.isPrivate ? [file.record] : this.project.sources.containing(parent.name);
    this.project.survey(records, (caller) => {
      for (const call of caller.nodes(['Call', 'New'], withToken(parent.name))) {
        const argument =
          (call.kind === 'Call' ? call.name : call.type?.name) === parent.name ? call.arguments[index] : undefined;
        if (!argument) continue;
        if (resolveCall(caller, call).candidates.some((candidate) => candidate.method === method))
          this.follow(caller, argument, depth);
      }
    });
  }

  private add(type: Type, place: Place): void {
    contains(type, (part) => {
      const open = part.kind === 'wildcard' ? part.upper : undefined;
      if (open?.kind === 'class' && isProjectClass(open.symbol))
        this.withSubclasses.set(open.symbol.qualifiedName, place);
      if (part.kind === 'class') this.addClass(part.symbol, place);
      return false;
    });
  }

  private addClass(symbol: ClassSymbol, place: Place): void {
    // A type token is an anonymous subclass that only carries its supertype's arguments.
    if (symbol.name === '') symbol.supertypes.forEach((supertype) => this.add(supertype, place));
    if (!isProjectClass(symbol) || this.exact.has(symbol.qualifiedName)) return;
    this.exact.set(symbol.qualifiedName, place);
    for (const supertype of symbol.supertypes) this.add(supertype, place);
    if (!this.handover.isDeep) return;
    for (const field of symbol.fields.values())
      if (!(field.flags & (Flag.static | Flag.transient))) this.add(field.type, place);
  }
}

function isProjectClass(symbol: ClassSymbol): boolean {
  return symbol.file !== undefined && !['java.lang.Object', 'java.lang.Class'].includes(symbol.qualifiedName);
}

function standsForAnyClass(type: Type): boolean {
  const general = ['java.lang.Object', 'java.lang.Class', 'java.lang.reflect.Type'];
  return upperBounds(type).some((bound) => general.some((name) => isClass(bound, name)));
}

/** The expressions that say which class a call is about. A lookup of one named field is not about the whole class. */
function operandsOf({ name, qualifier, arguments: operands }: Call): readonly Expression[] {
  if (!/^get((Declared)?Fields?|Modifiers)$/.test(name)) return operands;
  return qualifier && operands[0]?.kind !== 'Literal' ? [qualifier] : [];
}
