import { FIELD_SETTERS } from '../../../frameworks/index.js';
import {
  ancestor,
  cached,
  constantValue,
  contains,
  descendants,
  encloses,
  firstOf,
  isClass,
  isNull,
  isString,
  typeOf,
  withToken,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type Project,
  type Type,
} from '../../../semantics/index.js';
import type { Call, Expression } from '../../../syntax/ast.js';
import { classesIn, classFlow, type Origin } from '../class-values.js';
import { libraryCalleeOf } from '../library-calls.js';
import { upstreamOf, ValueFlow, type Slot } from '../value-flow.js';
import { lineageOf } from './mappings.js';
import type { Writer } from './writer.js';

const FIELD_METHODS = 'set setBoolean setByte setChar setShort setInt setLong setFloat setDouble'.split(' ');
/** The calls by which code tells some fields from others. */
const PICKS =
  /Annotation|^(isFinal|isPublic|equals\w*|contains|startsWith|endsWith|matches|getType|getGenericType|filter)$/;
/** Stands for the name of each field. */
const ALL = '*';

interface Name {
  text: string;
  /** The classes of the object that it is passed with, which keeps apart the callers of one helper. */
  beside: readonly ClassSymbol[];
}

/** A search for fields in a class. Without names, it finds them all. */
interface Lookup {
  classes: Slot<Origin>;
  names?: Slot<Name>;
  /** Whether it goes on to the superclasses. */
  climbs: boolean;
}

/** The call of `Field.set`, or of a library's helper, that sets a field. */
export function setterOf({ owner, name }: FieldSymbol): Writer | undefined {
  const { project } = owner;
  const writers = project.fact(setterOf, undefined, () => new SetSearch(project.afresh()).run());
  const holders = [owner.qualifiedName, ...[...owner.hierarchy.classes].map(heirsOf)];
  return firstOf(holders, (holder) => writers.get(`${holder} ${name}`) ?? writers.get(`${holder} ${ALL}`));
}

function heirsOf({ qualifiedName }: ClassSymbol): string {
  return `? extends ${qualifiedName}`;
}

/** Follows each `Field` that is set back to its lookup, and from there to the class and the name. */
class SetSearch {
  private readonly sets: { lookups: Slot<Lookup>; picks: boolean; writer: Writer }[] = [];
  private readonly fields: ValueFlow<Lookup>;
  private readonly names: ValueFlow<Name>;
  private readonly classes: ValueFlow<Origin>;

  constructor(private readonly project: Project) {
    this.fields = new ValueFlow(project, { visit: (...site) => this.visitField(...site), follows: mayHoldField });
    this.names = new ValueFlow(project, { visit: visitName, follows: (type) => contains(type, isString) });
    this.classes = classFlow(project);
  }

  /** The writers by class and field name. */
  run(): Map<string, Writer> {
    const words = ['Field', 'getDeclaredField', 'getDeclaredFields', 'findField', ...FIELD_SETTERS];
    this.fields.survey(new Set(words.flatMap((word) => this.project.sources.withWord(word))), (file) => {
      for (const call of file.nodes(['Call'], withToken(...FIELD_METHODS, ...FIELD_SETTERS)))
        this.visitCall(file, call);
    });
    for (const flow of [this.fields, this.names, this.classes]) flow.finish();
    const writers = new Map<string, Writer>();
    for (const { lookups, picks, writer } of this.sets) {
      const found = originsOf(lookups).filter(({ names }) => names || !picks);
      for (const key of found.flatMap(fieldsFoundBy)) cached(writers, key, () => writer);
    }
    return writers;
  }

  private visitCall(file: JavaFile, call: Call): void {
    const [first, second, third] = call.arguments;
    if (!first || !second) return;
    const helper = FIELD_SETTERS.includes(call.name) && third ? libraryCalleeOf(file, call) : undefined;
    const field = helper ? first : FIELD_METHODS.includes(call.name) && !third && !isNull(first) && call.qualifier;
    if (!field) return;
    const lookups = this.fields.start();
    const type = typeOf(file, field);
    if (helper?.conduct.onObject.includes('setsByName') && !isField(type))
      lookups.origins.push(this.lookUp(file, first, second, true));
    else if (mayHoldField(type)) this.fields.follow(file, field, lookups);
    else return;
    const writer = { name: helper?.name ?? `Field.${call.name}`, place: file.at(call) };
    this.sets.push({ lookups, picks: callsBeside(call).some(({ name }) => PICKS.test(name)), writer });
  }

  private visitField(file: JavaFile, value: Expression, slot: Slot<Lookup>): readonly Expression[] {
    if (value.kind !== 'Call') return [];
    const { name, qualifier } = value;
    const [first, second] = value.arguments;
    if (name === 'getDeclaredFields' && qualifier) {
      const others = callsBeside(value);
      const climbs = others.some((each) => each.name === 'getSuperclass');
      if (!others.some((each) => PICKS.test(each.name)))
        slot.origins.push(this.lookUp(file, qualifier, undefined, climbs));
      return [];
    }
    if (first && libraryCalleeOf(file, value)?.conduct.isByName) {
      const [target, member] = second ? [first, second] : [qualifier, first];
      if (target) slot.origins.push(this.lookUp(file, target, member, true));
      return [];
    }
    return /^(asList|of|stream|requireNonNull)$/.test(name)
      ? [...value.arguments, ...(qualifier ? [qualifier] : [])]
      : [];
  }

  private lookUp(file: JavaFile, target: Expression, name: Expression | undefined, climbs: boolean): Lookup {
    const classes = this.classes.start();
    this.classes.follow(file, target, classes);
    if (!name) return { classes, climbs };
    const names = this.names.start();
    this.names.follow(file, name, names);
    return { classes, names, climbs };
  }
}

function isField(type: Type): boolean {
  return isClass(type, 'java.lang.reflect.Field');
}

function mayHoldField(type: Type): boolean {
  return type.kind === 'unknown' || contains(type, isField);
}

/** The other calls in the same member, apart from those that work out a value to set. */
function callsBeside(call: Call): Call[] {
  const member = ancestor(call, 'Body');
  const calls = member ? descendants(member, 'Call') : [];
  const values = calls.filter(({ name }) => FIELD_METHODS.includes(name)).flatMap((each) => each.arguments);
  return calls.filter((each) => !values.some((value) => encloses(value, each)));
}

function visitName(file: JavaFile, value: Expression, slot: Slot<Name>): readonly Expression[] {
  const text = constantValue(file, value)?.value;
  if (typeof text !== 'string') return value.kind === 'Call' && /^(asList|of)$/.test(value.name) ? value.arguments : [];
  const [target] = value.parent?.kind === 'Call' ? value.parent.arguments : [];
  slot.origins.push({ text, beside: target ? classesIn(typeOf(file, target)) : [] });
  return [];
}

function originsOf<Found>(start: Slot<Found>): Found[] {
  return [...upstreamOf(start, new Set())].flatMap(({ origins }) => origins);
}

function fieldsFoundBy({ classes, names, climbs }: Lookup): string[] {
  const found = names && originsOf(names);
  return originsOf(classes).flatMap(({ symbol, isOpen }) => {
    const owners = climbs ? lineageOf(symbol) : [symbol];
    const heirs = isOpen ? [heirsOf(symbol)] : [];
    if (!found) return [...owners.map((each) => each.qualifiedName), ...heirs].map((holder) => `${holder} ${ALL}`);
    return found
      .filter(({ text, beside }) => text !== ALL && (beside.length === 0 || beside.includes(symbol)))
      .flatMap(({ text }) => {
        const owner = owners.find(({ fields }) => fields.has(text));
        return (owner ? [owner.qualifiedName] : heirs).map((holder) => `${holder} ${text}`);
      });
  });
}
