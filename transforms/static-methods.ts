import { addModifier, builtIn, commentsIn, replace, type Candidate, type Edit } from '../src/edits/index.js';
import {
  ANNOTATION_REASONS,
  captureInSerialLambda,
  hasAccessor,
  initializesQuietly,
  isSerializable,
  NATIVE_REASONS,
  nativeAccess,
  obstacle,
  REFLECTION_REASONS,
  reflectiveNames,
  SERIAL_REASONS,
  serialVersionChange,
  skipped,
  unknownAnnotations,
  unsafe,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  allowsRelease,
  declaresClass,
  descendants,
  has,
  instanceUses,
  isNeverNull,
  isRaw,
  TypeNamer,
  typeOf,
  upperBounds,
  usesOfMethod,
  type InstanceUse,
  type JavaFile,
  type MethodSymbol,
} from '../src/semantics/index.js';
import type { Call, Method } from '../src/syntax/index.js';

const reasons = {
  'calls-instance-method': skipped('It calls a method that stays an instance method.'),
  'uses-type-variable': skipped("It uses one of its class's type variables."),
  'unresolved-name': skipped('A name in it could not be resolved, and may be an instance member.'),
  'method-reference': skipped('A method reference to it would no longer compile.'),
  'inner-class': skipped('An inner class cannot have static methods before Java 16.'),
  'synchronized-method': skipped('It would lock the class instead of the instance.'),
  'serialization-hook': skipped('Serialization only calls this method if it is an instance method.'),
  'unresolved-call': skipped('A call of it could not be resolved, or goes through a raw type.'),
  'interface-call': skipped("A call goes through an instance, which an interface's static method does not allow."),
  'interface-init': unsafe('The interface might no longer be initialized along with the classes that implement it.'),
  'used-through-instance': unsafe('It is used through another instance, which would no longer be checked for null.'),
  ...ANNOTATION_REASONS,
  ...REFLECTION_REASONS,
  ...NATIVE_REASONS,
  ...SERIAL_REASONS,
};

const SERIALIZATION_HOOKS = new Set(['readObject', 'readObjectNoData', 'readResolve', 'writeObject', 'writeReplace']);

interface Contender {
  node: Method;
  uses: readonly InstanceUse[];
}

export const staticMethods = builtIn({
  name: 'static-methods',
  summary: 'Make a private method that never uses `this` `static`.',
  reasons,
  suppressedBy: ['static-method', 'MethodMayBeStatic', 'MethodCanBeStatic', 'squid:S2325', 'java:S2325'],

  *find(file, context): Generator<Candidate<keyof typeof reasons>> {
    const contenders = contendersIn(file);
    const decisions = new Map(
      [...contenders].map(([method, each]) => [method, context.decide(each.node, obstaclesTo(file, method, each))]),
    );
    // Methods that call each other can become static together, unless one of them is held back.
    const held = new Set([...decisions].flatMap(([method, { isApplied }]) => (isApplied ? [] : [method])));
    for (const callee of held) {
      for (const [method, { uses }] of contenders) {
        const call = held.has(method) ? undefined : uses.find(({ callees }) => callees?.includes(callee));
        if (!call) continue;
        held.add(method);
        decisions.set(method, { isApplied: false, obstacles: [obstacle('calls-instance-method', file, call.node)] });
      }
    }
    const groups = callGroups(contenders);
    for (const [method, { node }] of contenders) {
      yield {
        node,
        subject: node.name,
        message: `Make method \`${node.name}\` static`,
        obstacles: decisions.get(method)?.obstacles,
        edits: () => [addModifier(file, node.modifiers, 'static'), ...dropThis(file, method)],
        group: groups.get(method),
      };
    }
  },
});

/** The private methods that use `this` for nothing but calling each other. */
function contendersIn(file: JavaFile): Map<MethodSymbol, Contender> {
  const contenders = new Map<MethodSymbol, Contender>();
  for (const node of file.nodes(['Method'], declaresClass)) {
    const isEligible =
      node.role === 'method' && node.body && has(node, 'private') && !has(node, 'static') && !node.hasReceiver;
    const method = isEligible ? file.methodOf(node) : undefined;
    if (method) contenders.set(method, { node, uses: instanceUses(file, node) });
  }
  const needsInstance = ({ kind, callees }: InstanceUse): boolean =>
    kind === 'instance' && !callees?.every((callee) => contenders.has(callee));
  for (let size = Infinity; contenders.size < size;) {
    size = contenders.size;
    for (const [method, { uses }] of contenders) if (uses.some(needsInstance)) contenders.delete(method);
  }
  return contenders;
}

/** Methods that call each other share a group. */
function callGroups(contenders: ReadonlyMap<MethodSymbol, Contender>): Map<MethodSymbol, Set<MethodSymbol>> {
  const groups = new Map<MethodSymbol, Set<MethodSymbol>>();
  for (const [method, { uses }] of contenders) {
    const linked = [method, ...uses.flatMap(({ callees }) => callees ?? [])];
    const group = new Set(linked.flatMap((each) => [...(groups.get(each) ?? [each])]));
    for (const member of group) groups.set(member, group);
  }
  return groups;
}

function* obstaclesTo(file: JavaFile, method: MethodSymbol, { node, uses }: Contender): Obstacles<typeof reasons> {
  const { owner } = method;
  for (const use of uses) {
    if (use.kind === 'type-variable') yield obstacle('uses-type-variable', file, use.node);
    if (use.kind === 'unknown')
      yield { ...obstacle('unresolved-name', file, use.node), missing: owner.hierarchy.gap?.missing };
  }
  if (has(node, 'synchronized')) yield obstacle('synchronized-method', file, node);
  if (SERIALIZATION_HOOKS.has(node.name) && isSerializable(owner) !== 'no')
    yield obstacle('serialization-hook', file, node);
  if (owner.isInner && !allowsRelease(file, 16)) yield obstacle('inner-class', file, node);
  const calls = [...usesOfMethod(method)];
  for (const { node: call, isCertain } of calls) {
    yield* captureInSerialLambda(file, call);
    if (call.kind === 'MethodReference') yield obstacle('method-reference', file, call);
    // JLS 15.12.3: an interface's static method cannot be called through an instance at all.
    else if (owner.isInterface && call.qualifier && !(isCertain && isPlainCallOnThis(call)))
      yield obstacle('interface-call', file, call);
    else if (call.qualifier && call.qualifier.kind !== 'This') {
      // Through a raw type an instance method's signature is erased, and a static one's is not (JLS 4.8).
      const isUnclear = upperBounds(typeOf(file, call.qualifier)).some((type) => type.kind !== 'class' || isRaw(type));
      if (isUnclear) yield obstacle('unresolved-call', file, call);
      if (!isNeverNull(call.qualifier)) yield obstacle('used-through-instance', file, call);
    }
  }
  yield* unknownAnnotations(file, node.modifiers.annotations);
  if (hasAccessor(owner, calls)) yield* serialVersionChange(owner);
  // Its local classes lose their field for the enclosing instance.
  for (const local of descendants(node, 'ClassDeclaration')) yield* serialVersionChange(file.classOf(local));
  // JLS 12.4.2: an interface is initialized with its classes only if it has an instance method with a body.
  if (owner.isInterface && !initializesQuietly(owner)) yield obstacle('interface-init', file, node);
  yield* nativeAccess(owner);
  yield* reflectiveNames(method);
}

/** `yield(...)` needs a qualifier (JLS 3.9), and so do type arguments. */
function isPlainCallOnThis({ qualifier, name, typeArguments }: Call): boolean {
  return qualifier?.kind === 'This' && !qualifier.qualifier && typeArguments.length === 0 && name !== 'yield';
}

function dropThis(file: JavaFile, method: MethodSymbol): Edit[] {
  return [...usesOfMethod(method)].flatMap(({ node, isCertain }) => {
    if (!isCertain || node.kind !== 'Call' || node.qualifier?.kind !== 'This') return [];
    const prefix = { start: node.start, end: node.nameStart };
    if (isPlainCallOnThis(node)) return [replace(prefix, commentsIn(file, prefix))];
    const name = new TypeNamer(file).nameAt(method.owner, node);
    return name ? [replace(node.qualifier, name.text)] : [];
  });
}
