import { delimiter } from 'node:path';
import { applied, FINALIST, preview } from '../scripts/lib/finalist.js';
import { scratchFolder } from '../scripts/lib/folders.js';
import { JAVA, javaProgram, jdk, QUIET_JAVAC, sourceList } from '../scripts/lib/java.js';
import { toolOf } from '../scripts/lib/jdks.js';
import { fetchJars, versionOf } from '../scripts/lib/maven.js';
import { PMD, pmdArguments } from '../scripts/lib/pmd.js';
import { rowsOf } from '../scripts/lib/process.js';

// Each peer runs those of its rules that match one of finalist's default transforms, and nothing else.

const CHECKSTYLE = 'com.puppycrawl.tools:checkstyle:14.4.0';
const ERROR_PRONE = 'com.google.errorprone:error_prone_core:2.53.0';
const OPEN_REWRITE = [
  'org.openrewrite:rewrite-java-25:8.90.2',
  'org.openrewrite.recipe:rewrite-static-analysis:2.41.1',
  'org.slf4j:slf4j-nop:2.0.20',
];

const JAVAC = toolOf(jdk.home, 'javac');
const countRows = ({ stdout }) => rowsOf(stdout).length;

/** The timed run prints a patch, so the edits are counted in a run of their own. */
export function finalist(folder, { name = 'finalist', args = [] } = {}) {
  const count = () => applied(preview(folder, args)).length;
  return { name, program: process.execPath, args: [...FINALIST, '--dry-run', ...args], cwd: folder, count };
}

export function javac(folder, options) {
  const args = [...QUIET_JAVAC, ...options, '-d', scratchFolder('classes'), sourceList([folder])];
  return { name: `javac ${jdk.fullVersion}`, program: JAVAC, args };
}

export function pmd(folder) {
  const rules = [
    'design.xml/ImmutableField',
    'codestyle.xml/UnnecessaryModifier',
    'codestyle.xml/FinalParameterInAbstractMethod',
    'bestpractices.xml/AvoidReassigningParameters',
  ];
  return { name: `PMD ${versionOf(PMD)}`, program: JAVA, args: pmdArguments(folder, rules), count: countRows };
}

export function checkstyle(folder) {
  const program = javaProgram('RunCheckstyle', { jars: fetchJars([CHECKSTYLE]) });
  const args = [...program, folder, 'RedundantModifier', 'ParameterAssignment'];
  return { name: `Checkstyle ${versionOf(CHECKSTYLE)}`, program: JAVA, args, count: countRows };
}

export function errorProne(folder) {
  const checks = ['FieldCanBeFinal', 'StaticQualifiedUsingExpression'];
  const plugin = [
    '-Xplugin:ErrorProne',
    '-XepDisableAllChecks',
    ...checks.map((check) => `-Xep:${check}:WARN`),
    `-XepPatchChecks:${checks.join(',')}`,
    `-XepPatchLocation:${scratchFolder('patch')}`,
  ];
  const internals = ['api', 'code', 'comp', 'file', 'main', 'model', 'parser', 'processing', 'tree', 'util'];
  const args = [
    ...internals.map((name) => `-J--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`),
    ...['-XDcompilePolicy=simple', '--should-stop=ifError=FLOW', '-Xmaxwarns', '1000000'],
    ...['-processorpath', fetchJars([ERROR_PRONE]).join(delimiter), plugin.join(' ')],
    ...['-d', scratchFolder('classes'), sourceList([folder])],
  ];
  const count = ({ stderr }) =>
    stderr.split('\n').filter((line) => checks.some((check) => line.includes(`[${check}]`))).length;
  return { name: `Error Prone ${versionOf(ERROR_PRONE)}`, program: JAVAC, args, count };
}

/** It reports patches and no findings, so each line that it changes counts as one. */
export function openRewrite(folder) {
  const recipes = ['FinalizePrivateFields', 'StaticAccessViaInstance', 'StaticMethodNotFinal'];
  const program = javaProgram('RunOpenRewrite', { jars: fetchJars(OPEN_REWRITE) });
  const args = [...program, folder, ...recipes.map((name) => `org.openrewrite.staticanalysis.${name}`)];
  const count = ({ stdout }) => stdout.match(/^\+(?!\+\+ )/gm)?.length ?? 0;
  return { name: `OpenRewrite ${versionOf(OPEN_REWRITE[0])}`, program: JAVA, args, count };
}
