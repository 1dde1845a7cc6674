import { DEEP_ANSWERS, type Power } from '../../frameworks/index.js';
import {
  cached,
  constantValue,
  descendants,
  has,
  typeOfNode,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type Place,
  type Project,
  type SourceRecord,
} from '../../semantics/index.js';
import type { Expression, Method, Node, TypeNode } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { intern } from '../../syntax/intern.js';
import {
  classesWrittenIn,
  classFlow,
  ClassOf,
  isOpaque,
  SignaturesOf,
  signatureTypesOf,
  type Origin,
  type Shown,
} from './class-values.js';
import { Dependents, supertypeNodesOf } from './dependents.js';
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

/** A type parameter of a class, by its position. */
interface ExposedVariable {
  owner: ClassSymbol;
  index: number;
  powers: readonly Power[];
  cause: Cause;
}

/** These go on to the classes that an exposed one holds. */
export const DEEP: readonly Power[] = ['reads', 'fills', 'mayFill', 'mayProxy'];
/** These are not assumed but shown, so they go no further than the evidence. */
export const SHOWN: readonly Power[] = ['writes', 'binds', 'bindsUnlessFinal'];
/** These are only assumed, so a service's shape speaks against them. */
const ASSUMED: readonly Power[] = ['mayFill', 'mayWalk', 'mayProxy'];

/** Collects the exposed classes, and spreads each power to the classes that it reaches through them. */
export class Exposures {
  readonly flow: ValueFlow<Origin>;
  readonly strings = new Map<string, Place>();
  private readonly classes = new Map<Power, Map<string, Cause>>();
  private readonly handovers: Handover[] = [];
  private readonly queue: (Shown & { power: Power; cause: Cause })[] = [];
  private readonly variables: ExposedVariable[] = [];
  private readonly done = new Set<string>();
  private readonly drained = new Map<string, Set<Slot<Origin>>>();
  private readonly dependents: Dependents;
  /** The files in which a mock may return mocks. */
  private readonly deepMockers: ReadonlySet<SourceRecord>;

  /** Powers that are not `wanted` cost no search. */
  constructor(
    project: Project,
    readonly wanted: ReadonlySet<Power>,
  ) {
    this.flow = classFlow(project);
    this.dependents = new Dependents(this.flow);
    this.deepMockers = new Set(project.sources.withWordAround('RETURNS_', DEEP_ANSWERS));
  }

  wantsAny(powers: readonly Power[]): boolean {
    return powers.some((power) => this.wanted.has(power));
  }

  add(symbols: readonly ClassSymbol[], isOpen: boolean, powers: readonly Power[], cause: Cause): void {
    for (const power of powers.filter((each) => this.wanted.has(each))) {
      for (const symbol of symbols) this.queue.push({ symbol, isOpen, power, cause });
    }
  }

  /** Exposes the classes in these types. A class's own type variable stands for what its subtypes make of it. */
  addWritten(file: JavaFile, types: readonly (Node | undefined)[], powers: readonly Power[], cause: Cause): void {
    for (const type of this.wantsAny(powers) ? types : []) {
      this.add(classesWrittenIn(file, type), true, powers, cause);
      for (const node of type ? descendants(type, 'NamedType') : []) {
        const variable = typeOfNode(file, node);
        const owner = variable.kind === 'variable' ? file.classAround(node) : undefined;
        const index = owner?.typeParameters.findIndex((each) => each === variable) ?? -1;
        if (owner && index >= 0) this.variables.push({ owner, index, powers, cause });
      }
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
    while (this.handovers.length + this.queue.length + this.variables.length > 0) {
      this.flow.finish();
      for (const handover of this.handovers.splice(0)) this.drain(handover.slot, handover);
      for (const variable of this.variables.splice(0)) this.bind(variable);
      for (const { symbol, isOpen, power, cause } of this.queue.splice(0)) this.spread(symbol, isOpen, power, cause);
    }
    return this.classes;
  }

  private drain(start: Slot<Origin>, handover: Handover): void {
    const { onClass, onObject, cause } = handover;
    const seen = cached(this.drained, `${onClass.join()} ${onObject.join()}`, () => new Set());
    for (const slot of upstreamOf(start, seen)) {
      if (slot instanceof ClassOf && onObject !== onClass) this.drain(slot, { ...handover, onObject: onClass });
      if (slot instanceof SignaturesOf) this.drainSignatures(slot.owners, handover);
      for (const { symbol, isOpen, isClassObject, place } of slot.origins) {
        this.add([symbol], isOpen, isClassObject ? onClass : onObject, { ...cause, place });
      }
    }
  }

  /** An annotation among the owners stands for the classes that have it. */
  private drainSignatures(start: Slot<Origin>, { onClass, cause }: Handover): void {
    const seen = cached(this.drained, `signatures ${onClass.join()}`, () => new Set());
    for (const { symbol, isOpen, place } of [...upstreamOf(start, seen)].flatMap(({ origins }) => origins)) {
      const family = new Set([symbol]);
      for (const each of isOpen || symbol.summary.classKind === 'annotation' ? family : [])
        for (const heir of this.dependents.of(each)) family.add(heir);
      for (const owner of new Set([...family].flatMap(({ hierarchy }) => [...hierarchy.classes]))) {
        for (const power of onClass) this.spreadToSignatures(owner, () => true, power, { ...cause, place });
      }
    }
  }

  private bind({ owner, index, powers, cause }: ExposedVariable): void {
    if (!this.isFirst(owner, `${index} ${powers.join()}`)) return;
    for (const heir of this.dependents.of(owner)) {
      const supertype = supertypeNodesOf(heir).find(({ name }) => name === owner.name);
      if (heir.file) this.addWritten(heir.file, [supertype?.typeArguments?.[index]], powers, cause);
    }
  }

  private isFirst({ file, declaration }: ClassSymbol, step: string): boolean {
    return this.done.size < this.done.add(`${file?.path}:${declaration?.start} ${step}`).size;
  }

  private spread(symbol: ClassSymbol, isOpen: boolean, power: Power, cause: Cause): void {
    const { file, declaration } = symbol;
    if (!file || !declaration || symbol.qualifiedName === 'java.lang.Object') return;
    const isDeep = DEEP.includes(power);
    // A mapper that is given an abstract type makes one of its subclasses.
    const hasHeirs = isOpen || declaration.classKind === 'annotation' || (isDeep && symbol.flags & Flag.abstract);
    // Only an annotation shows that the subclasses are written too.
    const isShown = SHOWN.includes(power) && cause.kind !== 'annotation';
    if (hasHeirs && !isShown && this.isFirst(symbol, `${power} heirs`))
      this.add(this.dependents.of(symbol), true, [power], cause);
    // An interface that is handed over itself is one for the library to implement.
    if (
      symbol.isInterface &&
      !isOpen &&
      isDeep &&
      ASSUMED.includes(power) &&
      this.isFirst(symbol, `${power} methods`)
    ) {
      for (const owner of symbol.hierarchy.classes) this.spreadToSignatures(owner, ({ body }) => !body, power, cause);
    }
    if (power === 'subclasses' && this.deepMockers.has(cause.place.record)) this.spreadToResults(symbol, cause);
    if (!this.isFirst(symbol, power)) return;
    // An anonymous subclass is how code hands over its supertype's arguments.
    if (isDeep && symbol.name === '') this.addWritten(file, argumentsOfSupertypes(symbol), [power], cause);
    const isSpared = ASSUMED.includes(power) && isService(symbol);
    // An object that is made for a library may be there to have its methods called, as by a remote client.
    if (power === 'mayFill' && !isOpen && !isSpared && cause.kind === 'call')
      this.spreadToSignatures(symbol, (method) => has(method, 'public'), power, cause);
    // Superclasses are only exposed for their members' sake, so they do not bring in their other subclasses.
    for (const owner of symbol.hierarchy.classes) {
      if (!owner.file || (owner.isInterface && !symbol.isInterface)) continue;
      const causes = cached(this.classes, isSpared ? 'sees' : power, () => new Map());
      if (!causes.has(owner.qualifiedName)) causes.set(owner.qualifiedName, cause);
      if (isDeep && !isSpared && this.isFirst(owner, `${power} held`))
        this.spreadToHeld(owner.file, owner, power, cause);
    }
    if (power === 'reads' && symbol.isInner && symbol.enclosing) this.add([symbol.enclosing], true, [power], cause);
  }

  private spreadToHeld(file: JavaFile, owner: ClassSymbol, power: Power, cause: Cause): void {
    const fields = [...owner.fields.values()].filter(({ flags }) => !(flags & (Flag.static | Flag.transient)));
    const types = [...fields.map(typeNodeOf), ...argumentsOfSupertypes(owner)];
    this.add(
      types.flatMap((type) => classesWrittenIn(file, type)),
      true,
      [power],
      cause,
    );
    if (!owner.isInterface) this.spreadToSignatures(owner, ({ name }) => /^set[A-Z]/.test(name), power, cause);
    // A reader goes by what a field holds, not by its type.
    for (const field of power === 'reads' ? fields.filter(({ type }) => isOpaque(type)) : []) {
      this.flow.followVariable(file, field, this.handOver({ onClass: [], onObject: [power] }, cause));
    }
  }

  private spreadToResults(mocked: ClassSymbol, cause: Cause): void {
    for (const owner of mocked.hierarchy.classes) {
      const { file, declaration } = owner;
      if (!file || !declaration || !this.isFirst(owner, 'results')) continue;
      const results = declaration.members.map((member) => (member.kind === 'Method' ? member.resultType : undefined));
      // Lombok may give a field a getter.
      const types = [...results, ...[...owner.fields.values()].map(typeNodeOf), ...argumentsOfSupertypes(owner)];
      this.add(
        types.flatMap((type) => classesWrittenIn(file, type)),
        false,
        ['subclasses'],
        cause,
      );
    }
  }

  private spreadToSignatures(
    owner: ClassSymbol,
    isWanted: (method: Method) => boolean,
    power: Power,
    cause: Cause,
  ): void {
    const { file, declaration } = owner;
    const methods = declaration?.members.filter((member) => member.kind === 'Method').filter(isWanted) ?? [];
    if (file)
      this.add(
        methods.flatMap(signatureTypesOf).flatMap((type) => classesWrittenIn(file, type)),
        true,
        [power],
        cause,
      );
  }
}

function argumentsOfSupertypes(symbol: ClassSymbol): TypeNode[] {
  return supertypeNodesOf(symbol).flatMap(({ typeArguments = [] }) => typeArguments);
}

function typeNodeOf({ declaration }: FieldSymbol): TypeNode | undefined {
  const typed = declaration?.kind === 'Variable' ? declaration.parent : declaration;
  return typed?.kind === 'FieldDeclaration' || typed?.kind === 'Parameter' ? typed.type : undefined;
}
