import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ClassFolder } from '../../dist/src/classpath/class-folder.js';
import { openLibrary } from '../../dist/src/classpath/library.js';
import { describeWithJdk, jdkHome, jdkTool, temporaryFolder } from '../support/jdk.js';
import { headerText, methodText } from './describe.js';

const library = openLibrary([]);

describe('the JDK index', () => {
  test('holds generic types and their members', () => {
    const entry = library.find('java.util.Map$Entry');
    expect(entry).toMatchObject({ enclosing: 'java.util.Map', origin: 'jdk', isExported: true });
    expect(headerText(entry.summary)).toBe(
      'public static abstract interface Entry<K extends Object, V extends Object>',
    );
    expect(library.find('java.util.Arrays').summary.methods.map(methodText)).toContain(
      'public static <T extends Object> List<T> asList(T[]...)',
    );
  });

  test.each([
    ['java.lang.Long', 'MAX_VALUE', 2n ** 63n - 1n],
    ['java.lang.Double', 'NaN', NaN],
    ['java.lang.Float', 'NEGATIVE_INFINITY', -Infinity],
    ['java.lang.Character', 'MAX_VALUE', 0xffff],
    ['java.util.jar.JarFile', 'MANIFEST_NAME', 'META-INF/MANIFEST.MF'],
    ['java.io.File', 'separator', undefined],
  ])('knows the constant value of %s.%s', (type, field, value) => {
    expect(library.find(type).summary.fields.find(({ name }) => name === field).constant).toBe(value);
  });

  test('holds supertypes that are not public, and packages that only some modules see', () => {
    expect(library.find('java.lang.AbstractStringBuilder').isExported).toBe(true);
    expect(library.find('jdk.internal.misc.Unsafe').isExported).toBe(false);
    expect(library.hasPackage('jdk.internal.misc')).toBe(true);
  });

  test('misses what the JDK does not have', () => {
    const names = ['java.lang.string', 'java.util.Map.Entry', 'String', 'java.lang.constructor', '__proto__.x', ''];
    expect(names.filter((name) => library.find(name))).toEqual([]);
    expect(['java', 'javax.xml.bind', 'constructor'].filter((name) => library.hasPackage(name))).toEqual([]);
  });

  test('gives a module its exports and those of what it requires transitively', () => {
    const packages = library.packagesOfModule('java.sql');
    expect(packages).toEqual(expect.arrayContaining(['java.sql', 'java.util.logging', 'org.w3c.dom']));
    expect(packages).not.toContain('java.util');
    expect(library.packagesOfModule('java.se')).toContain('java.util');
    expect(library.packagesOfModule('java.base')).not.toContain('jdk.internal.misc');
    expect(library.packagesOfModule('constructor')).toBeUndefined();
  });
});

describeWithJdk('the JDK index beside the reader', () => {
  // These have not changed since Java 17, so any JDK will do.
  test('has not gone stale', () => {
    const folder = temporaryFolder();
    const include = 'regex:/java.base/java/util/(function/Function|Map.Entry|RandomAccess|EventObject).class';
    execFileSync(jdkTool('jimage'), [
      'extract',
      '--dir',
      folder,
      '--include',
      include,
      join(jdkHome, 'lib', 'modules'),
    ]);
    const classes = new ClassFolder(join(folder, 'java.base'));
    for (const name of ['function.Function', 'Map$Entry', 'RandomAccess', 'EventObject']) {
      expect(library.find(`java.util.${name}`).summary).toEqual(classes.find(`java.util.${name}`).summary);
    }
  });
});
