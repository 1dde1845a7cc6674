import { expectAsNamed, project } from '../exposure/support.js';

const CLASSES = { transforms: ['final-classes'], closedWorld: true };

test('a value out of Kotlin may have a class that Kotlin names or infers, and no other', async () => {
  const findings = await expectAsNamed(
    project(
      [
        'class Use { Object f(Item item) { return (Runnable) item.clone(); } }',
        'class HeldByName {}',
        'class HeldByInference {}',
        'class Free { Free() {} }',
        'class Maker { static HeldByInference make() { Free free = new Free(); return null; } }',
      ],
      { 'app/Item.kt': 'package app\ninterface Item {\n  fun clone(): HeldByName\n  fun made() = Maker.make()\n}' },
    ),
    CLASSES,
  );
  expect(findings.flatMap(({ reason }) => reason?.code ?? [])).toEqual(Array(2).fill('cast-needs-subclass'));
});

test('a value out of a class that is found nowhere may have any class', () =>
  expectAsNamed(
    project(['class Use { Object f(Item item) { return (Runnable) item.clone(); } }', 'class Held {}']),
    CLASSES,
  ));

test('a class meets the Kotlin interface of its own package that it implements', () =>
  expectAsNamed(
    project(['public class Free implements Item {}', 'public class Held {}'], {
      'app/Item.kt': 'package app\ninterface Item',
      'ui/Use.java':
        'package ui; import app.*; import app.Item; class Use { boolean f(Item item) { return item instanceof Free || item instanceof Held; } }',
    }),
    { ...CLASSES, unsafe: true },
  ));
