// Compares what semantics/ makes of every name, call, qualifier and constant with what javac does.

import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { openLibrary } from '../../dist/src/classpath/library.js';
import { SnapshotSources } from '../../dist/src/engine/snapshot-sources.js';
import { takeSnapshot } from '../../dist/src/engine/snapshot.js';
import { evaluateVariable } from '../../dist/src/semantics/constants/evaluate.js';
import { erasure, upperBounds } from '../../dist/src/semantics/model/types.js';
import { meaningOf } from '../../dist/src/semantics/names/meaning.js';
import { Project } from '../../dist/src/semantics/project/project.js';
import { typeOf } from '../../dist/src/semantics/typing/expression-types.js';
import { resolveCall } from '../../dist/src/semantics/typing/overloads.js';
import { walk } from '../../dist/src/syntax/walk.js';
import { check, printTable } from '../lib/command.js';
import { filesIn, scratchFolder } from '../lib/folders.js';
import { asJdkModule, JAVA, javaProgram, jdkSources, QUIET_JAVAC } from '../lib/java.js';
import { firstLines, run } from '../lib/process.js';

function nameOf(type) {
  const erased = erasure(type);
  if (erased.kind === 'array') return nameOf(erased.element)?.concat('[]');
  return erased.kind === 'class' ? erased.symbol.name : erased.name;
}

function constantText({ type, value }) {
  if (Number.isNaN(value)) return String(0x7ff8n << 48n);
  if (type === 'float' || type === 'double') return String(new BigInt64Array(Float64Array.of(value).buffer)[0]);
  if (type !== 'String') return String(value);
  return `#${value.split('').reduce((hash, unit) => (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0, 0)}`;
}

/** For each kind of fact, the answers that we hold possible; none where we say that we cannot tell. */
const ANSWERS = {
  variable(file, node) {
    const { variable } = meaningOf(file, node);
    return variable ? [variable.kind === 'field' ? `${variable.owner.name}.` : 'local'] : [];
  },
  type: (file, node) => upperBounds(typeOf(file, node)).flatMap((bound) => nameOf(bound) ?? []),
  call: (file, node) =>
    resolveCall(file, node).candidates.map(
      ({ method }) => `${method.isStatic ? 'static' : ''}(${method.parameters.map(nameOf)})`,
    ),
  constant(file, node) {
    const declaration = node.parent.kind === 'Body' ? node.parent.parent : node.parent;
    if (declaration.kind !== 'Variable') return ['null'];
    const constant = evaluateVariable(file, file.fieldOf(declaration) ?? declaration, 'now');
    if (constant === 'unknown') return [];
    return constant ? (constant.value === undefined ? [] : [constantText(constant)]) : ['null'];
  },
};

function projectOf(root, paths) {
  const inputs = paths.map((path) => {
    const packageName = relative(root, dirname(path)).replaceAll(sep, '.');
    return { path, utf8: readFileSync(path), packageName, root, module: root, editable: true };
  });
  const sources = new SnapshotSources(takeSnapshot(inputs).snapshot);
  return new Project(sources, openLibrary([]), { transforms: new Set(), shortcuts: true });
}

function expressionsBySpan(file) {
  const nodes = new Map();
  file.bodies.forEach((body) => file.open(body));
  walk(file.unit, (node) => {
    const isExpression = !/^(Body|Variable|Parameter|AnnotationElement|Modifiers)$|Type$/.test(node.kind);
    if (isExpression) nodes.set(`${node.start} ${node.end}`, node);
  });
  return nodes;
}

export function checkBindings(module) {
  const root = jdkSources(module);
  const { counts, differs } = compareBindings(root, asJdkModule(module, root));
  const rows = Object.entries(counts).map(([kind, { agrees, unknown, differs: wrong }]) => [
    kind,
    agrees,
    unknown,
    wrong,
  ]);
  printTable(`${module}: bindings against javac's`, ['Fact', 'Agrees', 'Cannot tell', 'Differs'], rows);
  check(differs.length === 0, `${module} is resolved wrongly:\n${firstLines(differs.join('\n'))}`);
}

/** Counts, for each kind of fact, where we agree with javac, cannot tell, or differ; and lists the last two. */
function compareBindings(root, javacOptions) {
  const paths = filesIn(root, '.java')
    .filter((path) => !path.endsWith('module-info.java'))
    .map((path) => join(root, path));
  const scratch = scratchFolder('bindings');
  const [list, facts] = [join(scratch, 'arguments.txt'), join(scratch, 'facts.txt')];
  const command = [...javaProgram('BindingFacts'), facts, ...QUIET_JAVAC, ...javacOptions, ...paths];
  writeFileSync(list, command.map((argument) => JSON.stringify(argument)).join('\n'));
  run(JAVA, ['-Xss16m', `@${list}`]);
  return compareFacts(root, paths, readFileSync(facts, 'utf8'));
}

function compareFacts(root, paths, facts) {
  const project = projectOf(root, paths);
  const records = new Map(project.sources.records.map((record) => [record.path, record]));
  const counts = Object.fromEntries(Object.keys(ANSWERS).map((kind) => [kind, { agrees: 0, unknown: 0, differs: 0 }]));
  const notes = { unknown: [], differs: [] };
  for (const section of facts.split(/^FILE /m).slice(1)) {
    const [path, ...rows] = section.trimEnd().split('\n');
    const file = project.file(records.get(path));
    const nodes = expressionsBySpan(file);
    for (const row of rows) {
      const [kind, start, end, expected = ''] = row.split(' ');
      const node = nodes.get(`${start} ${end}`);
      // javac makes up some nodes, such as the name `value` in an annotation.
      if (!node || (kind === 'variable' && node.kind !== 'Name' && node.kind !== 'FieldAccess')) continue;
      const answers = ANSWERS[kind](file, node);
      const verdict = answers.includes(expected) ? 'agrees' : answers.length === 0 ? 'unknown' : 'differs';
      counts[kind][verdict]++;
      if (verdict === 'agrees') continue;
      const place = `${relative(root, path)}:${file.lines.positionOf(node.end).line}`;
      notes[verdict].push(
        `${kind} ${place} ${file.textOf(node).replace(/\s+/g, ' ').slice(-70)} is ${expected}, not ${answers.join(' or ')}`,
      );
    }
    project.trim();
  }
  return { counts, ...notes };
}
