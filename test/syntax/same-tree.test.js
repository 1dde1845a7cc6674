import { haveSameTree } from '../../dist/src/syntax/same-tree.js';

const inMethod = (code) => `class A { void f() { ${code} } }`;

test.each([
  [inMethod('x = (a * b) + (c);;'), inMethod('x = a*b\n+ c; /* sum */')],
  [inMethod('f(x -> 0XAl);'), inMethod('f((x) -> 0xaL);')],
  [inMethod('s = """\n  a\n  """;'), inMethod('s = """\n      a\n      """;')],
  ['import b.B; import a.A; final public class C {}', 'import a.A; import b.B; public final class C {}'],
])('%j has the tree of %j', (one, other) => expect(haveSameTree(one, other)).toBe(true));

test.each([
  [inMethod('x = (new int[3])[0];'), inMethod('x = new int[3][0];')],
  [inMethod('x = a - (b - c);'), inMethod('x = a - b - c;')],
  [inMethod('x = - -a;'), inMethod('x = --a;')],
  [inMethod('x = ((T) a).b;'), inMethod('x = (T) a.b;')],
  [inMethod('if (a); b();'), inMethod('if (a) b();')],
  [inMethod('for (a(); ; ) {}'), inMethod('for (; ; a()) {}')],
  [inMethod('s = """\n  a\n  """;'), inMethod('s = """\n   a\n  """;')],
  ['class A { List<@B C> d; }', 'class A { List<C> d; }'],
  ['import a.A; class C {}', 'class C {}'],
])('%j has another tree than %j', (one, other) => expect(haveSameTree(one, other)).toBe(false));
