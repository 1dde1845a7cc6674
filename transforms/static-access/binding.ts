import {
  chooseOverloads,
  classType,
  findMethods,
  meaningOf,
  membersOfType,
  resolveCall,
  typeOf,
  upperBounds,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type MethodSymbol,
  type Unknown,
} from '../../src/semantics/index.js';
import type { Call, Expression, FieldAccess } from '../../src/syntax/index.js';

export type Access = (Call | FieldAccess) & { qualifier: Expression };

export interface StaticBinding {
  kind: 'static';
  members: readonly (FieldSymbol | MethodSymbol)[];
  /** The qualifier's class, then the declaring one where that binds the same member. */
  classes: readonly ClassSymbol[];
}

/** What `qualifier.name` is. Undefined for an instance member. */
export function bindingOf(file: JavaFile, access: Access): StaticBinding | { kind: 'ambiguous' } | Unknown | undefined {
  if (access.kind === 'FieldAccess') {
    const meaning = meaningOf(file, access);
    if (meaning.kind !== 'variable') return meaning.kind === 'unknown' ? meaning : undefined;
    const { variable, site } = meaning;
    if (variable.kind !== 'field' || !variable.isStatic || !site) return undefined;
    return { kind: 'static', members: [variable], classes: [site.symbol, variable.owner] };
  }
  const type = typeOf(file, access.qualifier);
  // Nearly every call ends here.
  const methods = type.kind === 'class' ? findMethods(type.symbol, access.name) : [];
  if (methods.length > 0 && !methods.some(({ isStatic }) => isStatic)) return undefined;
  const visible = membersOfType(file, access, type);
  if (!visible.candidates.some(({ method }) => method.isStatic))
    return visible.candidates.length > 0 ? undefined : visible.gap;

  const { candidates, gap } = resolveCall(file, access);
  const members = candidates.map(({ method }) => method);
  if (!members.some(({ isStatic }) => isStatic)) return undefined;
  if (!members.every(({ isStatic }) => isStatic)) return { kind: 'ambiguous' };
  // An unknown supertype may have a better overload, unless there are no arguments to be better for.
  if (gap && access.arguments.length > 0) return gap;

  const bindsSame = (symbol: ClassSymbol): boolean => {
    const chosen = chooseOverloads(file, membersOfType(file, access, classType(symbol)).candidates, access);
    return chosen.length === members.length && chosen.every(({ method }) => members.includes(method));
  };
  const bounds = upperBounds(type).flatMap((bound) => (bound.kind === 'class' ? [bound.symbol] : []));
  return { kind: 'static', members, classes: [...bounds, ...members.map(({ owner }) => owner)].filter(bindsSame) };
}
