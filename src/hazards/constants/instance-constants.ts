import {
  ancestor,
  CONSTRUCTOR,
  descendants,
  initializersOf,
  isPlainThis,
  resolveCall,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type Place,
  type Use,
} from '../../semantics/index.js';
import type { Body, Node } from '../../syntax/ast.js';
import { anyExposure } from '../exposure/obstacles.js';
import { isSerializable } from '../serialization.js';

/**
 * Reads of a constant do not look at the object (JLS 13.1). Where that could show: something else sets the field or
 * skips its initializer, a read comes before that initializer, or a lambda no longer needs `this`.
 */
export function instanceConstantShows(field: FieldSymbol, uses: readonly Use[]): Place | undefined {
  const { owner, declaration } = field;
  const { file } = owner;
  if (!file || !declaration) return undefined;
  if (isSerializable(owner) !== 'no' || owner.hierarchy.gap) return file.at(declaration);
  const inLambda = uses.find(({ node }) => ancestor(node, 'Lambda'));
  return (
    inLambda?.file.at(inLambda.node) ??
    (uses.length > 0 ? earlyUseOfThis(field) : undefined) ??
    anyExposure(owner)?.place
  );
}

/** Code that has the object before the field's initializer has run (JLS 12.5). */
function earlyUseOfThis({ owner, declaration, name }: FieldSymbol): Place | undefined {
  for (const symbol of owner.hierarchy.classes) {
    if (symbol.isInterface || isInertBase(symbol)) continue;
    const { file } = symbol;
    if (!file || !symbol.declaration) return owner.file && declaration && owner.file.at(declaration);
    const isOwner = symbol === owner;
    const initializers = initializersOf(symbol.declaration, false).filter(
      ({ end }) => !isOwner || end < (declaration?.start ?? 0),
    );
    const constructors = (isOwner ? [] : (symbol.methods.get(CONSTRUCTOR) ?? [])).flatMap(
      (each) => each.declaration?.body ?? [],
    );
    const use = [...initializers, ...constructors].flatMap((body) => usesOfThis(file, body, name))[0];
    if (use) return file.at(use);
  }
  return undefined;
}

function isInertBase({ qualifiedName }: ClassSymbol): boolean {
  return /^java\.(lang\.(Object|Enum|Record)|util\.Abstract\w+|io\.(Filter)?(InputStream|OutputStream|Reader|Writer))$/.test(
    qualifiedName,
  );
}

/** What may lead to a read of the field: an instance method, an inner object, or `this` itself. */
function usesOfThis(file: JavaFile, body: Body, fieldName: string): Node[] {
  return descendants(file.open(body), 'This', 'Super', 'Call', 'New', 'Name').filter((node) => {
    const { parent } = node;
    if (node.kind === 'Name') return node.name === fieldName && parent?.kind !== 'Assignment';
    if (node.kind === 'This' || node.kind === 'Super')
      return parent?.kind !== 'FieldAccess' || parent.name === fieldName;
    if (node.kind === 'Call' && node.qualifier && !isPlainThis(node.qualifier)) return false;
    const { candidates, gap } = resolveCall(file, node);
    if (node.kind === 'New') return node.body !== undefined || candidates.some(({ method }) => method.owner.isInner);
    return gap !== undefined || candidates.length === 0 || candidates.some(({ method }) => !method.isStatic);
  });
}
