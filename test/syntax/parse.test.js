import { JavaSyntaxError } from '../../dist/src/syntax/errors.js';
import { Flag } from '../../dist/src/syntax/flags.js';
import { parseBody, parseOutline } from '../../dist/src/syntax/parse.js';
import { scan } from '../../dist/src/syntax/scanner.js';
import { forEachChild, walk } from '../../dist/src/syntax/walk.js';
import { errorOf, inMethod, nodesOf, parseAll, readSamples } from './support.js';

const first = (source, kind) => nodesOf(parseAll(source), kind)[0];

describe('outlines', () => {
  const source = 'enum E { A, B(1) { }; Map<K, V> m = new M<K, V>(), n = a < b, o = c > d; static { } E() { } }';

  test('tell permitted subclasses from type parameters', () => {
    expect(first('sealed class A permits B { }', 'ClassDeclaration')).toMatchObject({
      typeParameters: [],
      permits: [{ name: 'B' }],
    });
  });

  test('leave code unparsed', () => {
    const bodies = nodesOf(parseOutline(scan(source)), 'Body');
    expect(bodies.map(({ form, start, end, content }) => [form, source.slice(start, end), content])).toEqual([
      ['enum-constant', '(1) { }', undefined],
      ['value', 'new M<K, V>()', undefined],
      ['value', 'a < b', undefined],
      ['value', 'c > d', undefined],
      ['block', '{ }', undefined],
      ['block', '{ }', undefined],
    ]);
  });

  test('are filled in from another scan of the same text', () => {
    const [body] = nodesOf(parseOutline(scan(source)), 'Body');
    const content = parseBody(scan(source), body);
    expect([content.kind, content.body.kind, content.type]).toEqual(['New', 'ClassDeclaration', undefined]);
    expect(body.content).toBe(content);
    expect(content.parent).toBe(body);
  });

  test('hold the package and imports', () => {
    const unit = parseAll('@A package a.b; import module c.d; import static e.F.*;; import module.G;');
    expect(unit).toMatchObject({ packageName: 'a.b', packageDeclaration: { start: 3, end: 15 }, types: [] });
    expect(unit.imports).toMatchObject([
      { name: 'c.d', isModule: true, isStatic: false, isOnDemand: false },
      { name: 'e.F', isModule: false, isStatic: true, isOnDemand: true },
      { name: 'module.G', isModule: false, isStatic: false, isOnDemand: false },
    ]);
  });

  test('hold a module', () => {
    const { module } = parseAll(`import a.B; @B open module m.n {
      requires a; requires transitive b.c; requires static transitive d; requires transitive; requires transitive.e;
      requires transitive transitive; exports f.g; exports h to i, j; opens k; uses l.M; provides n.O with P, Q;
    }`);
    expect(module).toEqual({ name: 'm.n', exports: ['f.g'], requiresTransitive: ['b.c', 'd', 'transitive'] });
  });

  test('put a compact source file in an implicit class', () => {
    const { types } = parseAll('class A {} void main() {}');
    expect(types).toMatchObject([{ name: '', members: [{ name: 'A' }, { name: 'main' }] }]);
  });

  test.each(['', '// nothing', ';'])('of %j are empty', (empty) => {
    expect(parseAll(empty)).toMatchObject({ packageName: '', imports: [], types: [] });
  });

  test('hold modifiers as written', () => {
    const { modifiers } = first(' public @A(x = 1) non-sealed @b.C(2) class D {}', 'ClassDeclaration');
    expect(modifiers).toMatchObject({
      start: 1,
      end: 36,
      flags: Flag.public | Flag['non-sealed'],
      keywords: [{ keyword: 'public' }, { keyword: 'non-sealed', start: 18, end: 28 }],
      annotations: [
        { name: 'A', elements: [{ name: 'x' }] },
        { name: 'b.C', elements: [{ name: 'value' }] },
      ],
    });
  });
});

describe('what javac 25 cannot referee', () => {
  test.each([
    ['yield(1);', 'Call', { name: 'yield' }],
    ['int _ = _ + 1;', 'Name', { name: '_' }],
    ['record record = null;', 'LocalDeclaration', { type: { name: 'record' } }],
    ['sealed sealed;', 'LocalDeclaration', { type: { name: 'sealed' }, modifiers: { flags: 0 } }],
    ['a = b instanceof int;', 'InstanceOf', { test: { kind: 'PrimitiveType' } }],
    ['a = @A int[]::new;', 'MethodReference', { qualifier: { kind: 'ArrayType' } }],
    ['a = @A b.C::d;', 'MethodReference', { qualifier: { kind: 'NamedType', name: 'C' } }],
    ['a = (final var b) -> b;', 'Parameter', { isVar: true, type: undefined, modifiers: { flags: Flag.final } }],
    ['a = (B @C ... d) -> d;', 'Parameter', { isVarargs: true, type: { name: 'B' } }],
    ['try (a; this.b;) {}', 'Try', { resources: [{ kind: 'Name' }, { kind: 'FieldAccess' }] }],
    ['switch (a) { case null, default: }', 'Case', { isDefault: true, isArrow: false, labels: [{ type: 'null' }] }],
    ['switch (a) { default -> b(); }', 'Case', { isArrow: true, statements: [{ kind: 'ExpressionStatement' }] }],
    ['a: for (;;) break a;', 'Labeled', { label: 'a', body: { body: { label: 'a' } } }],
    ['a = new int[1][2][];', 'NewArray', { dimensions: 3, lengths: [{ text: '1' }, { text: '2' }] }],
  ])('%s', (statements, kind, expected) => {
    expect(first(inMethod(statements), kind)).toMatchObject(expected);
  });
});

describe('errors', () => {
  // The caret marks the offset.
  test.each([
    ['class A { int x = ^; }', "expected an expression but found ';'"],
    ['class A { int x = 1 ^}', "expected ';' but found '}'"],
    ['class A { int x = 1 ^int y; }', "expected ';' but found 'int'"],
    ['class A { int x = f() ^private A y; }', "expected ';' but found 'private'"],
    ['class A { void f() ^}', "expected '{' or ';' but found '}'"],
    ['class A { final ^final int x; }', "the modifier 'final' is repeated"],
    ['class ^{}', "expected a name but found '{'"],
    ['class A {} ^+', "expected a declaration but found '+'"],
    ['import a.b^', "expected ';' but found the end of the file"],
    ['class A { { f() ^} }', "expected ';' but found '}'"],
    [inMethod('int x = 1 ^"a";'), "expected ';' but found a string"],
    [inMethod('^a + b;'), 'this expression is not a statement'],
    [inMethod('^a + b = c;'), 'only a variable can be assigned'],
    [inMethod('a = b > ^> c;'), "expected an expression but found '>'"],
    [inMethod('a = ^int;'), 'expected an expression but found a type'],
    [inMethod('a = super^;'), "expected '.' but found ';'"],
    [inMethod('a = ^f().class;'), 'expected a type'],
    [inMethod('f()^();'), "did not expect '(' here"],
    [inMethod('a = STR.^"b";'), 'expected a name but found a string'],
    [inMethod('for (int a = 1 ^: b) {}'), "expected ';' but found ':'"],
    [inMethod('try {} ^f();'), "expected 'catch' or 'finally' but found 'f'"],
    [inMethod('if (a) ^else b();'), "expected a statement but found 'else'"],
  ])('%s', (marked, message) => {
    const error = errorOf(() => parseAll(marked.replace('^', '')));
    expect(error).toBeInstanceOf(JavaSyntaxError);
    expect({ offset: error.offset, message: error.message }).toEqual({ offset: marked.indexOf('^'), message });
  });
});

describe('walking', () => {
  test.each(readSamples())('reaches every node of $name, in order and within its parent', ({ source }) => {
    for (const node of nodesOf(parseAll(source))) {
      const children = [];
      forEachChild(node, (child) => children.push(child));
      const held = Object.entries(node).flatMap(([key, value]) => (key === 'parent' ? [] : value));
      expect(held.filter((value) => value?.kind && !children.includes(value))).toEqual([]);
      expect(children.every((child) => child.parent === node)).toBe(true);
      // An annotation after a method's type parameters lies outside the span of its modifiers.
      if (node.kind === 'Modifiers') continue;
      const offsets = [node.start, ...children.flatMap(({ start, end }) => [start, end]), node.end];
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    }
  });

  test('prunes where the visitor returns false', () => {
    const kinds = [];
    walk(parseAll(inMethod('g();')), ({ kind }) => kinds.push(kind) && kind !== 'Method');
    expect(kinds).toEqual(['CompilationUnit', 'ClassDeclaration', 'Modifiers', 'Method']);
  });
});
