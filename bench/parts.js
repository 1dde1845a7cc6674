import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { check, printTable } from '../scripts/lib/command.js';
import { FINALIST, REPOSITORY } from '../scripts/lib/finalist.js';
import { scratchFolder } from '../scripts/lib/folders.js';
import { asJdkModule, jdkSources, librarySources } from '../scripts/lib/java.js';
import { run } from '../scripts/lib/process.js';
import { copiesOf, describeSources, longFile, ordinaryFile } from './inputs.js';
import { measureAll } from './measure.js';
import { checkstyle, errorProne, finalist, javac, openRewrite, pmd } from './tools.js';

const LONG_FILE_GROUPS = 200;

/** Times the tools and prints them, each relative to the first. */
function compare(title, tools, runs) {
  const results = measureAll(tools, runs);
  const rows = results.map(({ name, failure, seconds, megabytes, findings, filesFailed }) => {
    if (failure) return [name, '', '', '', '', failure];
    const ratio = results[0].failure ? '' : (seconds / results[0].seconds).toFixed(2);
    const remark = filesFailed > 0 ? `could not analyse ${filesFailed} of the files` : '';
    return [name, seconds.toFixed(2), ratio, Math.round(megabytes), findings, remark];
  });
  printTable(title, ['Run', 'Seconds', 'Relative', 'Peak MB', 'Findings', 'Remark'], rows);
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
  const onEach = (folders) => folders.map((folder) => finalist(folder, { name: describeSources(folder) }));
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
    finalist(project, { name: `finalist, the file in its project of ${describeSources(project)}`, paths: [path] }),
    finalist(large, { name: `finalist, another file in ${module}`, paths: [ordinaryFile(large)] }),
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
    ['-j', '2', '--no-shortcuts'],
  ].map((flags) => {
    const lines = reportWith(flags).split('\n');
    const differing = lines.find((line, index) => line !== expected[index]);
    const explanation = `${flags.join(' ')} changes the report, first at ${differing?.slice(0, 200)}`;
    return [flags.join(' '), check(differing === undefined && lines.length === expected.length, explanation)];
  });
  printTable(`${module}: the report beside that of -j 2`, ['Flags', 'Identical'], rows);
}

export const PARTS = { peers, fixers, jdk: wholeJdk, scaling, startup, identical };
