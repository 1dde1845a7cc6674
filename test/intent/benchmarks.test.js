import { expectHeld } from './support.js';

const JMH = 'import org.openjdk.jmh.annotations.*;';
const field = (name) => `private static Object ${name} = new Object();`;

test.each([
  ['JMH', { A: `${JMH} class A { private static int held = 1; ${field('held2')} @Benchmark void m() {} }` }],
  ['a qualified name', { A: `class A { ${field('held')} @org.openjdk.jmh.annotations.Benchmark void m() {} }` }],
  [
    'the classes around and inside',
    {
      A: `${JMH} class A { ${field('held')} static class B { @Benchmark void m() {} static class C { ${field('held2')} } } }`,
    },
  ],
  [
    'the superclass and subclass of a state',
    {
      A: `${JMH} @State(Scope.Thread) class A extends B {}`,
      B: `class B { ${field('held')} }`,
      C: `class C extends A { ${field('held2')} }`,
    },
  ],
  ['Caliper', { A: `import com.google.caliper.Param; class A { @Param int size; ${field('held')} }` }],
  ['old Caliper', { A: `class A extends com.google.caliper.SimpleBenchmark { ${field('held')} }` }],
  ['not a namesake', { A: `${JMH} import own.Benchmark; class A { ${field('free2')} @Benchmark void m() {} }` }],
])('%s', (_, classes) => {
  const files = Object.entries({ ...classes, Other: `class Other { ${field('free')} }` });
  const texts = Object.fromEntries(files.map(([name, text]) => [`${name}.java`, text]));
  const annotations = { harmless: ['org.openjdk.jmh.annotations.State', 'com.google.caliper.Param'] };
  return expectHeld('benchmark-input', texts, { transforms: ['final-fields'], annotations });
});

test('an instance constant stays one', () =>
  expectHeld('benchmark-input', `${JMH} class A { private final int held = 1; @Benchmark void m() {} }`, {
    transforms: ['static-constants'],
  }));
