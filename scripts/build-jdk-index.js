// Generates data/jdk-index.bin from the newest JDK on this machine. See docs/jdk-index.md.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attribute, dotted, parseClassFile } from '../dist/src/classpath/class-file.js';
import { summarize } from '../dist/src/classpath/compiled-type.js';
import { encodeIndex } from '../dist/src/classpath/jdk-index-format.js';
import { JDK_INDEX_FILE } from '../dist/src/classpath/jdk-index.js';
import { splitBinaryName } from '../dist/src/classpath/names.js';
import { outlineOf } from '../dist/src/classpath/outline.js';
import { Flag } from '../dist/src/syntax/flags.js';
import { callShape } from '../dist/src/syntax/summary.js';
import { requireJdk, toolOf } from './lib/jdks.js';

const REQUIRES_TRANSITIVE = 0x20;

/** The start of the Module attribute (JVMS 4.7.25). */
function readModule(file) {
  const { pool } = file;
  return attribute(file, 'Module', (content) => {
    const name = pool.moduleName(content.u2());
    content.advance(4);
    const requires = content.table(() => {
      const [module, flags] = [content.u2(), content.u2(), content.u2()];
      return { name: pool.moduleName(module), isTransitive: (flags & REQUIRES_TRANSITIVE) !== 0 };
    });
    const exports = content.table(() => {
      const [packageName] = [content.u2(), content.u2()];
      const targets = content.table(() => content.u2());
      return { name: dotted(pool.packageName(packageName)), isQualified: targets.length > 0 };
    });
    return { name, requires, exports };
  });
}

function readRuntimeImage(home) {
  const folder = mkdtempSync(join(tmpdir(), 'finalist-jdk-'));
  try {
    execFileSync(toolOf(home, 'jimage'), ['extract', '--dir', folder, join(home, 'lib', 'modules')]);
    const modules = [];
    const outlines = new Map();
    for (const path of readdirSync(folder, { recursive: true }).sort()) {
      if (!path.endsWith('.class')) continue;
      const file = parseClassFile(readFileSync(join(folder, path)));
      const outline = outlineOf(file);
      if (outline) outlines.set(outline.binaryName, outline);
      if (file.attributes.has('Module')) modules.push(readModule(file));
    }
    return { modules, outlines };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The binary names anywhere inside a summary's parts. */
function namesIn(part) {
  if (typeof part !== 'object') return [];
  return [...(part.kind === 'BinaryType' ? [part.binaryName] : []), ...Object.values(part).flatMap(namesIn)];
}

/** The types that code can come upon by using this one. */
function typesReachedFrom(outline) {
  const { typeParameters, superclass, interfaces, fields, methods, memberTypes } = summarize(outline);
  const members = [...fields, ...methods].filter(({ flags }) => !(flags & Flag.private));
  return [
    ...namesIn([typeParameters, superclass, interfaces, members]),
    ...memberTypes.map((name) => `${outline.binaryName}$${name}`),
    ...(outline.enclosing ? [outline.enclosing] : []),
  ];
}

function selectPackages({ modules, outlines }) {
  const visibilities = new Map(
    modules.flatMap(({ exports }) => exports.map((e) => [e.name, e.isQualified ? 'qualified' : 'exported'])),
  );
  const selected = new Set([...outlines.keys()].filter((name) => visibilities.has(splitBinaryName(name)[0])));
  for (const name of selected) {
    for (const reached of typesReachedFrom(outlines.get(name))) {
      if (outlines.has(reached)) selected.add(reached);
    }
  }
  const packages = new Map();
  for (const binaryName of [...selected].sort()) {
    const [name] = splitBinaryName(binaryName);
    if (!packages.has(name))
      packages.set(name, { name, visibility: visibilities.get(name) ?? 'concealed', outlines: [] });
    packages.get(name).outlines.push(outlines.get(binaryName));
  }
  return [...packages.values()];
}

function moduleEntry({ name, requires, exports }) {
  const sortedNames = (items) => items.map((item) => item.name).sort();
  return [
    name,
    {
      exports: sortedNames(exports.filter(({ isQualified }) => !isQualified)),
      requiresTransitive: sortedNames(requires.filter(({ isTransitive }) => isTransitive)),
    },
  ];
}

function staticMethodsOf(packages) {
  const shapes = packages
    .flatMap(({ outlines }) => outlines.map(summarize))
    .flatMap(({ classKind, methods }) => (classKind === 'interface' ? [] : methods))
    .filter(({ flags }) => flags & Flag.static)
    .map(({ name, parameters, isVarargs }) => callShape(name, isVarargs ? 'any' : parameters.length));
  return [...new Set(shapes)].sort().join(' ');
}

const jdk = requireJdk(25);
const image = readRuntimeImage(jdk.home);
const packages = selectPackages(image);
const modules = Object.fromEntries(image.modules.map(moduleEntry));
const index = encodeIndex({ jdkVersion: jdk.fullVersion, modules, staticMethods: staticMethodsOf(packages), packages });
writeFileSync(JDK_INDEX_FILE, index);

console.log(`JDK ${jdk.fullVersion}: ${image.modules.length} modules, ${index.length} bytes`);
for (const visibility of ['exported', 'qualified', 'concealed']) {
  const group = packages.filter((entry) => entry.visibility === visibility);
  console.log(`${visibility}: ${group.flatMap(({ outlines }) => outlines).length} types in ${group.length} packages`);
}
