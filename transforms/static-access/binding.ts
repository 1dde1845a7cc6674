import {
  append,
  chooseOverloads,
  classType,
  findMethods,
  lastSegment,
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
import type { Access } from '../shared/qualifiers.js';

export interface StaticBinding {
  kind: 'static';
  members: readonly (FieldSymbol | MethodSymbol)[];
  /** The qualifier's class, then the declaring one where that binds the same member. */
  classes: readonly ClassSymbol[];
}

/** What `qualifier.name` is. Undefined for an instance member, and for an unresolved one that nothing suggests is static. */
export function bindingOf(file: JavaFile, access: Access): StaticBinding | { kind: 'ambiguous' } | Unknown | undefined {
  if (access.kind === 'FieldAccess') {
    const meaning = meaningOf(file, access);
    if (meaning.kind !== 'variable')
      return meaning.kind === 'unknown' ? ifLikelyStatic(file, access, meaning) : undefined;
    const { variable, site, doubt } = meaning;
    if (variable.kind !== 'field' || !variable.isStatic || !site) return undefined;
    return doubt ?? { kind: 'static', members: [variable], classes: [site.symbol, variable.owner] };
  }
  const type = typeOf(file, access.qualifier);
  // Nearly every call ends here.
  const methods = type.kind === 'class' ? findMethods(type.symbol, access.name) : [];
  if (methods.length > 0 && !methods.some(({ isStatic }) => isStatic)) return undefined;
  const visible = membersOfType(file, access, type);
  if (!visible.candidates.some(({ method }) => method.isStatic))
    return visible.candidates.length > 0 ? undefined : visible.gap && ifLikelyStatic(file, access, visible.gap);

  const { candidates, gap } = resolveCall(file, access);
  const members = candidates.map(({ method }) => method);
  if (!members.some(({ isStatic }) => isStatic)) return undefined;
  if (!members.every(({ isStatic }) => isStatic)) return { kind: 'ambiguous' };
  if (gap) return gap;

  const bindsSame = (symbol: ClassSymbol): boolean => {
    const chosen = chooseOverloads(file, membersOfType(file, access, classType(symbol)).candidates, access);
    return chosen.length === members.length && chosen.every(({ method }) => members.includes(method));
  };
  const bounds = upperBounds(type).flatMap((bound) => (bound.kind === 'class' ? [bound.symbol] : []));
  return { kind: 'static', members, classes: [...bounds, ...members.map(({ owner }) => owner)].filter(bindsSame) };
}

/** Nearly all unresolved members are instance members. Not so a constant, or one that the file also reaches by its class. */
function ifLikelyStatic(file: JavaFile, access: Access, unknown: Unknown): Unknown | undefined {
  if (access.kind === 'FieldAccess' && /^[A-Z][A-Z\d_]+$/.test(access.name)) return unknown;
  const type = typeOf(file, access.qualifier);
  const className =
    type.kind === 'class' ? type.symbol.name : type.kind === 'unknown' && type.missing && lastSegment(type.missing);
  return className && membersAfterClassNames(file).get(access.name)?.includes(className) ? unknown : undefined;
}

/** For each `member` that the file writes as `Name.member`, those names. */
export function membersAfterClassNames(file: JavaFile): ReadonlyMap<string, readonly string[]> {
  return file.memo(membersAfterClassNames, undefined, () => {
    const { tokens } = file;
    const classNames = new Map<string, string[]>();
    for (let dot = -1; (dot = tokens.indexOf('.', dot + 1, tokens.count)) >= 0;) {
      const name = tokens.text(dot - 1);
      if (tokens.isIdentifier(dot - 1) && !/^[a-z]/.test(name)) append(classNames, tokens.text(dot + 1), name);
    }
    return classNames;
  });
}
