import { asJdkModule, JAVA, javaProgram, QUIET_JAVAC } from '../lib/java.js';
import { scratchFolder } from '../lib/folders.js';
import { rowsOf, run } from '../lib/process.js';

const JAVAC_PACKAGES = ['api', 'code', 'comp', 'tree', 'util'].map((name) => `com.sun.tools.javac.${name}`);

/** What javac finds to rewrite in a copy of a JDK module. `kind` is a transform's name, or 'constant-local'. */
export function candidatesIn(folder, module) {
  const program = javaProgram('Candidates', { exports: JAVAC_PACKAGES });
  const options = [...QUIET_JAVAC, ...asJdkModule(module, folder), '-d', scratchFolder('unused')];
  const { stdout } = run(JAVA, ['-Xss16m', ...program, folder, ...options]);
  return rowsOf(stdout).map(([kind, path, firstLine, lastLine, name, topLevelClass]) => ({
    kind,
    path,
    firstLine: Number(firstLine),
    lastLine: Number(lastLine),
    name,
    topLevelClass,
  }));
}

/** Returns a function from a candidate to finalist's finding about the same thing, if it has one. */
export function findingLookup(findings) {
  const byFile = new Map();
  for (const finding of findings) {
    const key = `${finding.transform} ${finding.path}`;
    if (!byFile.has(key)) byFile.set(key, []);
    byFile.get(key).push(finding);
  }
  return ({ kind, path, firstLine, lastLine, name }) =>
    byFile
      .get(`${kind} ${path}`)
      ?.find(({ line, subject }) => line >= firstLine && line <= lastLine && subject.split(/[^\w$]+/).includes(name));
}

export const NOT_REPORTED = '(not reported)';

/** Why a candidate was left as it is. */
export function reasonOf(finding) {
  return finding?.reason ? `${finding.outcome}: ${finding.reason.code}` : NOT_REPORTED;
}

export function percentage(part, whole) {
  return whole === 0 ? '' : `${((100 * part) / whole).toFixed(1)}%`;
}
