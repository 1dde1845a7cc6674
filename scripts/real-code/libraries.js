import { cpSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { check, printTable } from '../lib/command.js';
import { applied, DEFAULT_TRANSFORMS, preview, rewrite } from '../lib/finalist.js';
import { scratchCopy, scratchFolder } from '../lib/folders.js';
import { compile, librarySources } from '../lib/java.js';
import { findJdks } from '../lib/jdks.js';
import { fetchJars } from '../lib/maven.js';
import { firstLines } from '../lib/process.js';
import { LIBRARIES } from './library-list.js';
import { changedTests, runTests } from './library-tests.js';

const ADDING = [
  ...DEFAULT_TRANSFORMS,
  'final-params',
  'final-locals',
  'inherit-final-params',
  'static-constants',
  'static-methods',
  'final-classes',
];

export const REWRITES = {
  default: [],
  adding: ['-t', ADDING.join(',')],
  'closed-world': ['--closed-world', '-t', [...ADDING, 'final-methods'].join(',')],
  'remove-final': ['-t', 'remove-final'],
};

const COMPILERS = [17, 25];

/** Runs a library's own tests as published and after each rewrite, which covers the tests' sources too. */
export function checkLibrary(name, rewrites) {
  const library = LIBRARIES[name];
  // Their dependencies would bring in a second version of JUnit.
  const jars = fetchJars(library.testLibraries, { transitive: false });
  const original = layOutProject(name, library);

  console.error(`Testing ${library.coordinate} as published`);
  const installed = COMPILERS.map((version) => findJdks().find((jdk) => jdk.version === version));
  const attempts = installed.map((jdk) => jdk && buildProject(library, original, jars, jdk));
  const working = installed.filter((_, index) => attempts[index]?.ok);
  const originalBuild = attempts.find((build) => build?.ok);
  if (!originalBuild) {
    const messages = attempts.map((build) => firstLines(build?.output ?? '')).join('\n');
    throw new Error(`No javac ${COMPILERS.join(' or ')} here compiles ${library.coordinate}:\n${messages}`);
  }
  const before = { build: originalBuild, results: runTests(originalBuild) };
  if (passed(before.results) === 0) throw new Error(`No test of ${library.coordinate} passes as published.`);
  const asPublished = attempts.map((build) => (build ? (build.ok ? 'yes' : 'no') : 'not installed'));
  const rows = [['as published', '', ...asPublished, '', before.results.size, passed(before.results)]];

  for (const rewriteName of rewrites) {
    const label = `${name}, ${rewriteName}`;
    console.error(`Testing ${label}`);
    const project = scratchCopy(original, `${name}-${rewriteName}`);
    const flags = [...REWRITES[rewriteName], '--release', String(library.release), '--classpath', jars.join(delimiter)];
    const edits = applied(rewrite(project, flags)).length;
    const repeated = applied(preview(project, flags)).map(({ path, line, message }) => `${path}:${line} ${message}`);
    const builds = installed.map((jdk) => working.includes(jdk) && buildProject(library, project, jars, jdk));
    const testedBuild = builds.find(Boolean);
    rows.push([
      rewriteName,
      edits,
      ...builds.map((build) =>
        build ? check(build.ok, `${label} does not compile:\n${firstLines(build.output)}`) : '',
      ),
      check(repeated.length === 0, `${label}, a second run edits:\n${firstLines(repeated.join('\n'))}`),
      ...(testedBuild.ok ? compareTests(label, before, testedBuild) : []),
    ]);
  }
  const compilers = COMPILERS.map((version) => `javac ${version}`);
  const header = [
    'Rewrite',
    'Edits',
    ...compilers,
    'Second run is idle',
    'Tests',
    'Passed',
    'Unstable',
    'Same results',
  ];
  printTable(library.coordinate, header, rows);
}

function compareTests(label, before, build) {
  const results = runTests(build);
  const { changed, unstable } = changedTests(before, { build, results });
  const isSame = check(changed.length === 0, `${label} changes test results:\n${firstLines(changed.join('\n'))}`);
  return [results.size, passed(results), unstable, isSame];
}

function passed(results) {
  return [...results.values()].filter(({ outcome }) => outcome === 'SUCCESSFUL').length;
}

/** Maven's layout, since tests open their data by such paths. */
function layOutProject(name, { coordinate, notCompiled }) {
  const project = scratchFolder(name);
  const parts = { main: librarySources(coordinate), test: librarySources(coordinate, 'test-sources') };
  for (const [part, sources] of Object.entries(parts)) {
    const copy = (folder, filter) => cpSync(sources, join(project, 'src', part, folder), { recursive: true, filter });
    copy('java', (path) => !notCompiled?.test(path));
    copy('resources', (path) => !path.endsWith('.java'));
  }
  return project;
}

function buildProject(library, project, jars, { home }) {
  const folders = (name) => ['main', 'test'].map((part) => join(project, 'src', part, name));
  const encoding = library.encoding ?? 'UTF-8';
  const options = ['--release', String(library.release), '-encoding', encoding, '-g', '-cp', jars.join(delimiter)];
  return { ...compile(folders('java'), options, home), library, project, resources: folders('resources'), jars, home };
}
