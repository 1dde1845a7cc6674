import { ADAPTER_WRAPPERS } from '../../../frameworks/index.js';
import {
  cached,
  firstOf,
  groupBy,
  lastSegment,
  withToken,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type Project,
} from '../../../semantics/index.js';
import type { Call, Expression } from '../../../syntax/ast.js';
import { classesWrittenIn, classFlow, type Origin } from '../class-values.js';
import type { Cause } from '../exposures.js';
import { libraryCalleeOf } from '../library-calls.js';
import { surveyOf } from '../survey.js';
import { upstreamOf, type Slot } from '../value-flow.js';
import { byJackson, isExplicitProperty } from './jackson-mapping.js';
import { byGsonOrMoshi, byJaxb, byJpa, byXStream, lineageOf, type Mapper } from './mappings.js';
import type { Writer } from './writer.js';

/** A class that a mapper is told to read. */
interface Root {
  symbol: ClassSymbol;
  mapper: Mapper;
  writer: Writer;
}

/** The mapper that sets a field when it reads the field's class, or a class that holds it. */
export function mapperOf(field: FieldSymbol): Writer | undefined {
  const { project } = field.owner;
  return project.fact(mapperOf, undefined, () => mappedFields(project.afresh())).get(keyOf(field));
}

function keyOf({ owner, name }: FieldSymbol): string {
  return `${owner.file?.path} ${owner.qualifiedName}.${name}`;
}

function mappedFields(project: Project): Map<string, Writer> {
  const writers = new Map<string, Writer>();
  const visited = new Map<Mapper, Set<ClassSymbol>>();
  // Those that pass over a final field come last, so that they hide no other.
  const roots = [
    ...givenClasses(project, 'writes'),
    ...classesReadIndirectly(project),
    ...givenClasses(project, 'binds'),
    ...givenClasses(project, 'bindsUnlessFinal'),
  ];
  for (const { symbol: root, mapper, writer } of roots) {
    const seen = cached(visited, mapper, () => new Set());
    const queue = [root];
    for (const symbol of queue) {
      // An enum's constants are looked up, not built.
      if (symbol.summary.classKind === 'enum' || seen.size === seen.add(symbol).size) continue;
      const { written, held } = mapper(symbol);
      for (const field of written)
        cached(writers, keyOf(field), () => ({
          ...writer,
          skipsFinal: writer.skipsFinal && !isExplicitProperty(field),
        }));
      queue.push(...held, ...(written.length > 0 ? lineageOf(symbol).flatMap(superclassArguments) : []));
    }
  }
  return writers;
}

function superclassArguments({ file, declaration }: ClassSymbol): ClassSymbol[] {
  const types = declaration?.superclass?.typeArguments ?? [];
  return file ? types.flatMap((type) => classesWrittenIn(file, type)) : [];
}

function mapperNamed(name: string): Mapper {
  if (/XStream|fromXML$/.test(name)) return byXStream;
  return name.endsWith('unmarshal') ? byJaxb : byGsonOrMoshi;
}

function givenClasses(project: Project, power: 'writes' | 'binds' | 'bindsUnlessFinal'): Root[] {
  const causes = groupBy(surveyOf(project).classes.get(power) ?? [], ([, cause]) => cause);
  return [...causes].flatMap(([cause, entries]) => {
    const symbols = entries.flatMap(([name]) => classNamed(project, name, cause) ?? []);
    const isAnnotation = cause.kind === 'annotation';
    const name = isAnnotation ? `@${lastSegment(cause.name)}` : cause.name;
    const writer = { name, place: cause.place, skipsFinal: power === 'bindsUnlessFinal' };
    const mapper = power !== 'writes' ? byJackson : isAnnotation ? byJpa : mapperNamed(name);
    // The survey lists superclasses too, but how their fields are filled is for the class that is given to say.
    const inherited = new Set(
      isAnnotation ? [] : symbols.flatMap((symbol) => lineageOf(symbol).filter((each) => each !== symbol)),
    );
    return symbols.filter((symbol) => !inherited.has(symbol)).map((symbol) => ({ symbol, mapper, writer }));
  });
}

function classNamed(project: Project, qualifiedName: string, { place }: Cause): ClassSymbol | undefined {
  const parts = qualifiedName.split('.');
  return firstOf(parts.entries(), ([index, name]) => {
    const top = project.topLevelClass(parts.slice(0, index).join('.'), name, place.record);
    if (top === 'unknown') return undefined;
    return parts.slice(index + 1).reduce<ClassSymbol | undefined>((outer, each) => outer?.memberType(each), top);
  });
}

/** Where no class object is an argument: `adapter.fromJson(text)` and `xstream.fromXML(text, order)`. */
function classesReadIndirectly(project: Project): Root[] {
  const flow = classFlow(project);
  const reads: { name: string; slot: Slot<Origin> }[] = [];
  const methods = ['fromJson', 'fromXML'];
  const visit = (file: JavaFile): void => {
    for (const call of file.nodes(['Call'], withToken(...methods))) {
      const callee = methods.includes(call.name) ? libraryCalleeOf(file, call) : undefined;
      if (!callee?.conduct.onClass.includes('writes')) continue;
      const slot = flow.start();
      for (const operand of operandsThatShowClass(call)) flow.follow(file, operand, slot);
      reads.push({ name: callee.name, slot });
    }
  };
  flow.survey(new Set(methods.flatMap((method) => project.sources.withWord(method))), visit);
  flow.finish();
  return reads.flatMap(({ name, slot }) =>
    [...upstreamOf(slot, new Set())]
      .flatMap(({ origins }) => origins)
      .filter(({ symbol, isClassObject }) => isClassObject || !isAdapterOrToken(symbol))
      .map(({ symbol, place }) => ({ symbol, mapper: mapperNamed(name), writer: { name, place } })),
  );
}

/** A receiver's type shows these beside the class that is read. A missing supertype may be either. */
function isAdapterOrToken({ hierarchy }: ClassSymbol): boolean {
  return hierarchy.gap !== undefined || [...hierarchy.classes].some(({ name }) => /Adapter|TypeToken/.test(name));
}

function operandsThatShowClass(call: Call): Expression[] {
  if (call.name === 'fromXML') return call.arguments.slice(1);
  return call.arguments.length === 1 && call.qualifier ? [adapterIn(call.qualifier)] : [];
}

/** Looks through the likes of `.nullSafe()`. */
function adapterIn(receiver: Expression): Expression {
  const isWrapper = receiver.kind === 'Call' && ADAPTER_WRAPPERS.test(receiver.name);
  return isWrapper && receiver.qualifier ? adapterIn(receiver.qualifier) : receiver;
}
