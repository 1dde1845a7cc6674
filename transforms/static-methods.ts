import { addModifier, builtIn, type Candidate, type Edit } from '../src/edits/index.js';
import {
  activeAnnotations,
  allowsRelease,
  ANNOTATION_REASONS,
  captureChange,
  hasAccessor,
  hasSerialHooks,
  initializesQuietly,
  INTENT_REASONS,
  methodLookups,
  NATIVE_REASONS,
  nativeAccess,
  obstacle,
  REFLECTION_REASONS,
  SERIAL_REASONS,
  serialVersionChange,
  skipped,
  statedIntent,
  unsafe,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  declaresClass,
  descendants,
  has,
  instanceUses,
  isPlainThis,
  isRaw,
  linkedGroups,
  resolveCall,
  typeOf,
  upperBounds,
  usesOfMethod,
  type InstanceUse,
  type JavaFile,
  type MethodSymbol,
  type Use,
} from '../src/semantics/index.js';
import type { Call, Method, MethodReference } from '../src/syntax/index.js';
import { asStaticUse, INSTANCE_REASONS, obstaclesToStaticUse } from './shared/becoming-static.js';
import { isThroughValue } from './shared/qualifiers.js';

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
  ...INSTANCE_REASONS,
  ...ANNOTATION_REASONS,
  ...REFLECTION_REASONS,
  ...NATIVE_REASONS,
  ...SERIAL_REASONS,
  ...INTENT_REASONS,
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
  suppressedBy: ['static-method', 'MethodMayBeStatic', 'MethodCanBeStatic', 'java:S2325'],

  *find(file, context): Generator<Candidate<keyof typeof reasons>> {
    const contenders = contendersIn(file);
    const names = new Set([...contenders.keys()].map(({ name }) => name));
    const decisions = new Map(
      [...contenders].map(([method, each]) => [
        method,
        context.decide(each.node, obstaclesTo(file, method, each, names)),
      ]),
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
    const groups = linkedGroups(
      [...contenders].map(([method, { uses }]) => [method, ...uses.flatMap(({ callees }) => callees ?? [])]),
    );
    for (const [method, { node }] of contenders) {
      yield {
        node,
        subject: node.name,
        message: `Make method \`${node.name}\` static`,
        obstacles: decisions.get(method)?.obstacles,
        edits: () => [addModifier(file, node.modifiers, 'static'), ...requalify(file, method)],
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

function* obstaclesTo(
  file: JavaFile,
  method: MethodSymbol,
  { node, uses }: Contender,
  changing: ReadonlySet<string>,
): Obstacles<typeof reasons> {
  const { owner } = method;
  for (const use of uses) {
    if (use.kind === 'type-variable') yield obstacle('uses-type-variable', file, use.node);
    if (use.kind === 'unknown')
      yield { ...obstacle('unresolved-name', file, use.node), missing: owner.hierarchy.gap?.missing };
  }
  if (has(node, 'synchronized')) yield obstacle('synchronized-method', file, node);
  if (SERIALIZATION_HOOKS.has(node.name) && hasSerialHooks(owner) !== 'no')
    yield obstacle('serialization-hook', file, node);
  if (owner.isInner && !allowsRelease(file, 16)) yield obstacle('inner-class', file, node);
  const calls = [...usesOfMethod(method)];
  for (const call of calls) yield* obstaclesToCall(file, method, call, changing);
  yield* activeAnnotations(file, node.modifiers.annotations);
  if (hasAccessor(owner, calls)) yield* serialVersionChange(owner);
  // Its local classes lose their field for the enclosing instance.
  for (const local of descendants(node, 'ClassDeclaration')) {
    yield* serialVersionChange(file.classOf(local));
    yield* captureChange(file, local);
  }
  // JLS 12.4.2: an interface is initialized with its classes only if it has an instance method with a body.
  if (owner.isInterface && !initializesQuietly(owner)) yield obstacle('interface-init', file, node);
  yield* nativeAccess(owner);
  yield* methodLookups(method);
  yield* statedIntent(file, node, 'static');
}

function* obstaclesToCall(
  file: JavaFile,
  method: MethodSymbol,
  { node: call, isCertain }: Use<Call | MethodReference>,
  changing: ReadonlySet<string>,
): Obstacles<typeof reasons> {
  if (call.kind === 'MethodReference') return yield obstacle('method-reference', file, call);
  if (!call.qualifier) return yield* captureChange(file, call);
  const isOnThis = isPlainThis(call.qualifier);
  // JLS 15.12.3: an interface's static method cannot be called through an instance at all.
  if (method.owner.isInterface && !isOnThis) yield obstacle('interface-call', file, call);
  // Through a raw type an instance method's signature is erased, and a static one's is not (JLS 4.8).
  const isUnclear = upperBounds(typeOf(file, call.qualifier)).some((type) => type.kind !== 'class' || isRaw(type));
  // Only without any qualifier does the call stay right whichever overload it means.
  const standsAlone = isOnThis && isThroughValue(file, call) && !asStaticUse(file, call, method)?.name;
  if (isUnclear || !(isCertain || standsAlone))
    yield { ...obstacle('unresolved-call', file, call), missing: resolveCall(file, call).gap?.missing };
  if (isThroughValue(file, call)) yield* obstaclesToStaticUse(file, call, method, changing);
}

function requalify(file: JavaFile, method: MethodSymbol): Edit[] {
  return [...usesOfMethod(method)].flatMap(({ node }) =>
    node.kind === 'Call' && isThroughValue(file, node) ? (asStaticUse(file, node, method)?.edits() ?? []) : [],
  );
}
