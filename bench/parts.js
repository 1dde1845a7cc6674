import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { check, printTable } from '../scripts/lib/command.js';
import { DEFAULT_TRANSFORMS, FINALIST, REPOSITORY } from '../scripts/lib/finalist.js';
import { scratchFolder } from '../scripts/lib/folders.js';
import { asJdkModule, jdkSources, librarySources } from '../scripts/lib/java.js';
import { fetchJar } from '../scripts/lib/maven.js';
import { run } from '../scripts/lib/process.js';
import { copiesOf, describeSources, longFile, mapperCalls, ordinaryFile } from './inputs.js';
import { measureAll } from './measure.js';
import { KINDS_OF_WORK, profile } from './profile.js';
import { checkstyle, errorProne, finalist, javac, openRewrite, pmd } from './tools.js';

const LONG_FILE_GROUPS = 200;
const MAPPED_PACKAGES = 10;
const ANT = 'org.apache.ant:ant:1.10.18';
const ANT_LAUNCHER = 'org.apache.ant:ant-launcher:1.10.18';

const ADDING_TRANSFORMS = [
  ...DEFAULT_TRANSFORMS,
  ...['final-params', 'final-locals', 'inherit-final-params', 'final-classes', 'final-methods'],
  ...['static-constants', 'static-methods'],
];
const CLOSED_WORLD = ['-t', ADDING_TRANSFORMS.join(), '--closed-world'];

function compare(title, tools, runs) {
  printResults(title, measureAll(tools, runs));
}

/** Each relative to the first. */
function printResults(title, results) {
  const rows = results.map(({ name, failure, seconds, megabytes, findings, filesFailed }) => {
    if (failure) return [name, '', '', '', '', failure];
    const ratio = results[0].failure ? '' : (seconds / results[0].seconds).toFixed(2);
    const remark = filesFailed > 0 ? `could not analyse ${filesFailed} of the files` : '';
    return [name, seconds.toFixed(2), ratio, Math.round(megabytes), findings, remark];
  });
  printTable(title, ['Run', 'Seconds', 'Relative', 'Peak MB', 'Findings', 'Remark'], rows);
}

/** The default run is timed once for both tables. */
function besideJavac(label, folder, javacOptions, runs) {
  const adding = finalist(folder, { name: 'the adding transforms with --closed-world', args: CLOSED_WORLD });
  const [compiling, usual, all] = measureAll([javac(folder, javacOptions), finalist(folder), adding], runs);
  printResults(`${label}: ${describeSources(folder)}`, [compiling, usual]);
  printResults(`${label}: beside the default run`, [usual, all]);
}

function compiler({ module, runs }) {
  const folder = jdkSources(module);
  besideJavac(module, folder, asJdkModule(module, folder), runs);
  besideJavac(ANT, librarySources(ANT), ['-encoding', 'UTF-8', '-cp', fetchJar(ANT_LAUNCHER)], runs);
}

function mappers({ gson, runs }) {
  compare('Ten times the calls of a mapper', onEach([MAPPED_PACKAGES, 10 * MAPPED_PACKAGES].map(mapperCalls)), runs);
  if (gson === undefined) return console.log("\nGson's repository is left out. Name a clone of it with --gson.");
  compare("Ant, and Gson's repository", onEach([librarySources(ANT), gson]), runs);
}

function onEach(folders) {
  return folders.map((folder) => finalist(folder, { name: describeSources(folder) }));
}

function peers({ module, runs }) {
  const folder = jdkSources(module);
  const tools = [javac(folder, asJdkModule(module, folder)), finalist(folder), pmd(folder), checkstyle(folder)];
  compare(`${module}: ${describeSources(folder)}`, tools, runs);
}

/** These two need a project that builds in the ordinary way, which a module of the JDK does not. */
function fixers({ library, runs }) {
  const folder = librarySources(library);
  const tools = [javac(folder, []), finalist(folder), errorProne(folder), openRewrite(folder)];
  compare(`${library}: ${describeSources(folder)}`, tools, runs);
}

function wholeJdk({ runs }) {
  const folder = jdkSources();
  compare(`The whole JDK: ${describeSources(folder)}`, [finalist(folder)], runs);
}

function scaling({ library, runs }) {
  const sources = librarySources(library);
  compare(`Ten times the files of ${library}`, onEach([copiesOf(sources, 1), copiesOf(sources, 10)]), runs);
  compare('One file, ten times as long', onEach([longFile(LONG_FILE_GROUPS), longFile(10 * LONG_FILE_GROUPS)]), runs);
}

function startup({ library, module, runs }) {
  const project = librarySources(library);
  const path = ordinaryFile(project);
  const alone = scratchFolder('alone');
  copyFileSync(join(project, path), join(alone, basename(path)));
  const large = jdkSources(module);
  const node = (name, args) => ({ name, program: process.execPath, args, cwd: REPOSITORY });
  const tools = [
    node("import('java-parser')", ['--eval', "import('java-parser')"]),
    finalist(alone, { name: 'finalist, the file alone' }),
    finalist(project, { name: `finalist, the file in its project of ${describeSources(project)}`, args: [path] }),
    finalist(large, { name: `finalist, another file in ${module}`, args: [ordinaryFile(large)] }),
    node('finalist --help', [...FINALIST, '--help']),
  ];
  compare(`One ordinary file: ${basename(path)}, ${describeSources(alone)}`, tools, runs);
}

/** The JSON report holds every edit, and every finding that was held with its reason. */
function identical({ module }) {
  const reportWith = (flags) => {
    console.error(`Running on ${module} with ${flags.join(' ')}`);
    return run(process.execPath, [...FINALIST, '--dry-run', '--reporter', 'json', '--explain', ...flags], {
      cwd: jdkSources(module),
    }).stdout;
  };
  const expected = reportWith(['-j', '2']).split('\n');
  const rows = [
    ['-j', '1'],
    ['-j', '4'],
    ['-j', '2', '--no-shortcuts'],
  ].map((flags) => {
    const lines = reportWith(flags).split('\n');
    const differing = lines.find((line, index) => line !== expected[index]);
    const explanation = `${flags.join(' ')} changes the report, first at ${differing?.slice(0, 200)}`;
    return [flags.join(' '), check(differing === undefined && lines.length === expected.length, explanation)];
  });
  printTable(`${module}: the report beside that of -j 2`, ['Flags', 'Identical'], rows);
}

function whereTimeGoes({ module }) {
  const runs = [
    [jdkSources(module), []],
    [jdkSources(module), CLOSED_WORLD],
    [librarySources(ANT), []],
  ].map(([folder, args]) => profile(folder, args));
  const rows = KINDS_OF_WORK.map((work, index) => [
    work,
    ...runs.map((shares) => `${Math.round(100 * shares[index])}%`),
  ]);
  printTable('Where the time goes', ['Work', module, `${module}, adding with --closed-world`, ANT], rows);
}

export const PARTS = {
  compiler,
  mappers,
  peers,
  fixers,
  jdk: wholeJdk,
  scaling,
  startup,
  identical,
  profile: whereTimeGoes,
};
