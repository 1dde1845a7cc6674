import type { MethodSymbol } from '../model/member-symbols.js';
import { erasedName } from '../model/types.js';
import type { JavaFile } from '../project/java-file.js';
import type { Project } from '../project/project.js';
import { declaresClass } from '../project/screens.js';
import type { SourceRecord } from '../project/sources.js';
import { ancestor, descendants, initializersOf, withoutParentheses } from '../tree.js';
import { resolveCall } from '../typing/overloads.js';

/** Whether the method is called on `this` while an instance of its class, or of a subclass, is being constructed. */
export function isCalledInConstruction(file: JavaFile, method: MethodSymbol): boolean {
  const { project } = file;
  const key = keyOf(method);
  if (file.memo(isCalledInConstruction, undefined, () => new Set(calledIn(file))).has(key)) return true;
  if (!project.options.closedWorld) return false;
  return project.dividedFact('constructor calls', calledInAny, (parts) => new Set(parts.flat())).has(key);
}

function calledInAny(project: Project, records: readonly SourceRecord[]): string[] {
  const keys = new Set<string>();
  project.survey(records, (file) => calledIn(file).forEach((key) => keys.add(key)));
  return [...keys];
}

function keyOf({ owner, name, parameters }: MethodSymbol): string {
  return `${owner.qualifiedName}.${name}(${parameters.map(erasedName).join()})`;
}

function calledIn(file: JavaFile): string[] {
  return file.nodes(['ClassDeclaration'], declaresClass).flatMap((type) => {
    const constructors = type.members.flatMap((each) =>
      each.kind === 'Method' && each.role !== 'method' ? (each.body ?? []) : [],
    );
    return [...constructors, ...initializersOf(type, false)]
      .flatMap((body) => descendants(file.open(body), 'Call'))
      .filter((call) => !call.qualifier || withoutParentheses(call.qualifier).kind === 'This')
      .filter((call) => ancestor(call, 'Lambda', 'ClassDeclaration') === type)
      .map((call) => resolveCall(file, call).candidates)
      .flatMap(([only, other]) =>
        only && !other && only.site?.symbol === file.classOf(type) ? [keyOf(only.method)] : [],
      );
  });
}
