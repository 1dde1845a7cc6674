import fc from 'fast-check';
import { readClass } from '../../dist/src/classpath/compiled-type.js';
import { FormatError } from '../../dist/src/classpath/errors.js';
import { ClasspathError, openLibrary } from '../../dist/src/classpath/library.js';
import { parseClassSignature, parseFieldSignature, parseMethodSignature } from '../../dist/src/classpath/signature.js';
import { describeWithJdk, temporaryFolder } from '../support/jdk.js';
import { compileOrThrow } from './samples.js';
import { classFilesIn, saveJar, zipBytes } from './zip-writer.js';

const SEED = 2025;

/** Copies of `bytes` with a few of them changed, and now and then cut short. */
function damaged(bytes) {
  const position = fc.noBias(fc.nat(bytes.length - 1));
  const changes = fc.array(fc.tuple(position, fc.nat(255)), { minLength: 1, maxLength: 4 });
  return fc
    .tuple(changes, fc.oneof({ arbitrary: fc.constant(bytes.length), weight: 9 }, { arbitrary: position, weight: 1 }))
    .map(([edits, length]) => {
      const copy = Buffer.from(bytes);
      for (const [index, value] of edits) copy[index] = value;
      return copy.subarray(0, length);
    });
}

/** Each input is read or refused with `Refusal`. Both must happen, or the inputs prove little. */
function expectReadOrRefused(inputs, numRuns, Refusal, read) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => {
    try {
      read(input);
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      outcomes.add('refused');
    }
  });
  fc.assert(property, { seed: SEED, numRuns });
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

describeWithJdk('damaged input', () => {
  let files;
  beforeAll(() => {
    files = classFilesIn(compileOrThrow());
  });

  test.each(['Outer', 'Constants', 'Kinds$Point', 'Kinds$Level'])('the class file of %s', (name) => {
    expectReadOrRefused(damaged(files[`p/${name}.class`]), 2000, FormatError, (bytes) => readClass(bytes, `p.${name}`));
  });

  test.each([false, true])('a jar, with zip64 %s', (zip64) => {
    const folder = temporaryFolder();
    const entries = { 'META-INF/MANIFEST.MF': 'Multi-Release: true\n', 'Unnamed.class': files['Unnamed.class'] };
    expectReadOrRefused(damaged(zipBytes(entries, { zip64 })), 500, ClasspathError, (bytes) => {
      const library = openLibrary([saveJar(bytes, 'damaged.jar', folder)]);
      library.find('Unnamed');
    });
  });
});

describe.each([parseClassSignature, parseFieldSignature, parseMethodSignature])('%p', (parse) => {
  test('reads or refuses any text', () => {
    const pieces = fc.constantFrom(...'<>()[:;.*+-^ILT', 'La;', 'TT;', 'La<', '>;', '<T:', '()');
    expectReadOrRefused(fc.string({ unit: pieces, maxLength: 6 }), 5000, FormatError, parse);
  });

  test('refuses nesting that would overflow the stack', () => {
    const prefix = parse === parseMethodSignature ? '()' : '';
    expect(() => parse(`${prefix}${'['.repeat(65_000)}I`)).toThrow(FormatError);
    expect(() => parse(prefix + 'La<'.repeat(20_000))).toThrow(FormatError);
  });
});
