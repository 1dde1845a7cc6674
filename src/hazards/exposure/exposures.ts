import type { Power } from '../../frameworks/index.js';
import {
  cached,
  constantValue,
  declaresClass,
  JavaFile,
  lastSegment,
  withToken,
  type ClassSymbol,
  type FieldSymbol,
  type Place,
  type Project,
} from '../../semantics/index.js';
import type { Expression, Method, TypeNode } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { intern } from '../../syntax/intern.js';
import { annotationClass } from './annotations.js';
import {
  classesInSignature,
  classesWrittenIn,
  classFlow,
  ClassOf,
  isOpaque,
  type Origin,
  type Shown,
} from './class-values.js';
import { isService } from './shape.js';
import { upstreamOf, type Slot, type ValueFlow } from './value-flow.js';

/** Why a class is exposed. */
export interface Cause {
  kind: 'call' | 'annotation' | 'supertype' | 'file';
  /** The method, annotation, supertype or file. */
  name: string;
  place: Place;
  missing?: string;
}

/** For each power, the classes that it reaches, by qualified name. */
export type ExposedClasses = ReadonlyMap<Power, ReadonlyMap<string, Cause>>;

/** What a library gets from one call, or one field. */
interface Handover {
  slot: Slot<Origin>;
  onClass: readonly Power[];
  onObject: readonly Power[];
  cause: Omit<Cause, 'place'>;
}

/** These go on to the classes that an exposed one holds. */
const DEEP: readonly Power[] = ['reads', 'fills', 'mayFill', 'writes', 'binds', 'bindsUnlessFinal', 'mayProxy'];
/** These are only assumed, so a service's shape speaks against them. */
const ASSUMED: readonly Power[] = ['mayFill', 'mayWalk', 'mayProxy'];

/** Collects the exposed classes, and spreads each power to the classes that it reaches through them. */
export class Exposures {
  readonly flow: ValueFlow<Origin>;
  readonly strings = new Map<string, Place>();
  private readonly classes = new Map<Power, Map<string, Cause>>();
  private readonly handovers: Handover[] = [];
  private readonly queue: (Shown & { power: Power; cause: Cause })[] = [];
  private readonly done = new Set<string>();
  private readonly drained = new Map<string, Set<Slot<Origin>>>();
  private readonly dependents = new Map<ClassSymbol, ClassSymbol[]>();

  /** Powers that are not `wanted` cost no search. */
  constructor(
    private readonly project: Project,
    readonly wanted: ReadonlySet<Power>,
  ) {
    this.flow = classFlow(project);
  }

  wantsAny(powers: readonly Power[]): boolean {
    return powers.some((power) => this.wanted.has(power));
  }

  add(symbols: readonly ClassSymbol[], isOpen: boolean, powers: readonly Power[], cause: Cause): void {
    for (const power of powers.filter((each) => this.wanted.has(each))) {
      for (const symbol of symbols) this.queue.push({ symbol, isOpen, power, cause });
    }
  }

  /** Whatever flows into the slot that this returns is exposed. */
  handOver({ onClass, onObject }: Pick<Handover, 'onClass' | 'onObject'>, cause: Handover['cause']): Slot<Origin> {
    const slot = this.flow.start();
    this.handovers.push({ slot, onClass, onObject, cause });
    return slot;
  }

  noteStrings(file: JavaFile, values: readonly Expression[]): void {
    for (const value of values) {
      const text = value.kind === 'Literal' || value.kind === 'Name' ? constantValue(file, value)?.value : undefined;
      if (typeof text === 'string' && /^[\w$]+$/.test(text)) cached(this.strings, intern(text), () => file.at(value));
    }
  }

  finish(): ExposedClasses {
    while (this.handovers.length + this.queue.length > 0) {
      this.flow.finish();
      for (const handover of this.handovers.splice(0)) this.drain(handover.slot, handover);
      for (const { symbol, isOpen, power, cause } of this.queue.splice(0)) this.spread(symbol, isOpen, power, cause);
    }
    return this.classes;
  }

  private drain(start: Slot<Origin>, handover: Handover): void {
    const { onClass, onObject, cause } = handover;
    const seen = cached(this.drained, `${onClass.join()} ${onObject.join()}`, () => new Set());
    for (const slot of upstreamOf(start, seen)) {
      if (slot instanceof ClassOf && onObject !== onClass) this.drain(slot, { ...handover, onObject: onClass });
      for (const { symbol, isOpen, isClassObject, place } of slot.origins) {
        this.add([symbol], isOpen, isClassObject ? onClass : onObject, { ...cause, place });
      }
    }
  }

  private spread(symbol: ClassSymbol, isOpen: boolean, power: Power, cause: Cause): void {
    const { file, declaration } = symbol;
    if (!file || !declaration || symbol.qualifiedName === 'java.lang.Object') return;
    const isFirst = (aspect: string): boolean =>
      this.done.size < this.done.add(`${file.path}:${declaration.start} ${power} ${aspect}`).size;
    const isDeep = DEEP.includes(power);
    // A mapper that is given an abstract type makes one of its subclasses.
    const hasHeirs = isOpen || symbol.summary.classKind === 'annotation' || (isDeep && symbol.flags & Flag.abstract);
    if (hasHeirs && isFirst('heirs')) this.add(this.dependentsOf(symbol), true, [power], cause);
    // An interface that is handed over itself is one for the library to implement.
    if (symbol.isInterface && !isOpen && isDeep && ASSUMED.includes(power) && isFirst('methods')) {
      for (const owner of symbol.hierarchy.classes)
        this.add(
          classesInSignatures(owner, ({ body }) => !body),
          true,
          [power],
          cause,
        );
    }
    if (!isFirst('itself')) return;
    const isSpared = ASSUMED.includes(power) && isService(symbol);
    // Superclasses are only exposed for their members' sake, so they do not bring in their other subclasses.
    for (const owner of symbol.hierarchy.classes) {
      if (!owner.file || (owner.isInterface && !symbol.isInterface)) continue;
      const causes = cached(this.classes, isSpared ? 'sees' : power, () => new Map());
      if (!causes.has(owner.qualifiedName)) causes.set(owner.qualifiedName, cause);
      if (isDeep && !isSpared) this.spreadToHeld(owner, power, cause);
    }
    if (power === 'reads' && symbol.isInner && symbol.enclosing) this.add([symbol.enclosing], true, [power], cause);
  }

  private spreadToHeld(owner: ClassSymbol, power: Power, cause: Cause): void {
    const { file, declaration } = owner;
    if (!file || !declaration || this.done.size === this.done.add(`${file.path}:${declaration.start} ${power}`).size)
      return;
    const fields = [...owner.fields.values()].filter(({ flags }) => !(flags & (Flag.static | Flag.transient)));
    const types = [...fields.map(typeNodeOf), ...(declaration.superclass?.typeArguments ?? [])];
    const inSetters = owner.isInterface ? [] : classesInSignatures(owner, ({ name }) => /^set[A-Z]/.test(name));
    this.add([...types.flatMap((type) => classesWrittenIn(file, type)), ...inSetters], true, [power], cause);
    // A reader goes by what a field holds, not by its type.
    for (const field of power === 'reads' ? fields.filter(({ type }) => isOpaque(type)) : []) {
      this.flow.followVariable(file, field, this.handOver({ onClass: [], onObject: [power] }, cause));
    }
  }

  /** The direct subtypes of a class, or the classes that have an annotation on themselves or on a member. */
  private dependentsOf(symbol: ClassSymbol): ClassSymbol[] {
    // All code extends the JDK's classes, and the JDK's own reflection has rules of its own.
    if (symbol.name === '' || symbol.flags & Flag.final || symbol.packageName.startsWith('java.')) return [];
    return cached(this.dependents, symbol, () => {
      const found: ClassSymbol[] = [];
      const isSame = (other: ClassSymbol | undefined): boolean => other?.qualifiedName === symbol.qualifiedName;
      const isAnnotation = symbol.summary.classKind === 'annotation';
      const mentionsName = withToken(symbol.name);
      this.flow.survey(this.project.sources.withWord(symbol.name), (file) => {
        for (const node of file.nodes(
          [isAnnotation ? 'Annotation' : 'ClassDeclaration'],
          (...range) => mentionsName(...range) && declaresClass(...range),
        )) {
          const dependent = node.kind === 'Annotation' ? file.classAround(node) : file.classOf(node);
          const depends =
            node.kind === 'Annotation'
              ? lastSegment(node.name) === symbol.name && isSame(annotationClass(file, node))
              : dependent?.supertypes.some((type) => type.kind === 'class' && isSame(type.symbol));
          if (dependent && depends) found.push(dependent);
        }
      });
      return found;
    });
  }
}

function classesInSignatures({ file, declaration }: ClassSymbol, isWanted: (method: Method) => boolean): ClassSymbol[] {
  const methods = declaration?.members.filter((member) => member.kind === 'Method').filter(isWanted) ?? [];
  return file ? methods.flatMap((method) => classesInSignature(file, method)) : [];
}

function typeNodeOf({ declaration }: FieldSymbol): TypeNode | undefined {
  const typed = declaration?.kind === 'Variable' ? declaration.parent : declaration;
  return typed?.kind === 'FieldDeclaration' || typed?.kind === 'Parameter' ? typed.type : undefined;
}
