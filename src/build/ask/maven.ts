import { join } from 'node:path';
import { compilationFrom, COMPILER_PLUGIN, type Parameters } from '../maven/compiler.js';
import type { Compilation } from '../model.js';
import type { Inquiry } from './inquiry.js';
import type { ProjectCopy } from './project-copy.js';

/** Plugins that check, format or build a front end. They take time, can fail, and make no Java source. */
const SKIPPED = [
  ...['checkstyle', 'enforcer', 'formatter', 'impsort', 'jacoco', 'license', 'pmd', 'cpd', 'rat', 'spotbugs'],
  ...['animal.sniffer', 'forbiddenapis', 'spotless', 'spotless.check', 'spotless.apply', 'spring-javaformat', 'fmt'],
]
  .map((plugin) => `${plugin}.skip`)
  .concat(['npm', 'yarn', 'pnpm', 'installnodenpm', 'installyarn', 'installnodepnpm'].map((goal) => `skip.${goal}`));

const STARTS_COMPILER = new RegExp(
  `Configuring mojo (?:execution )?'[^']*:${COMPILER_PLUGIN}:[^:]*:(compile|testCompile)\\b`,
);
const PARAMETER = /\[DEBUG\] +\([fs]\) (\w+) = (.*)/;
const STARTS_MODULE = /\[INFO\] Building (?!\w+: )(.*?)(?: +(\[\d+\/\d+\]))?$/;
const TOOLCHAIN = /\[INFO\] Toolchain in \S*compiler\S*: JDK\[(.*)\]/;
const ERROR = /^[^[]*\[(?:ERROR|FATAL)\] ?(.*)/;
const BOILERPLATE =
  /^(-> )?\[Help \d+\]|^(To see the full|Re-run Maven|For more information|After correcting|\s*mvn <|\s*$)/;

/**
 * Reads each compilation from the debug log, where Maven lists a plugin's parameters. That needs no plugin of ours.
 * Only within the life cycle are sources generated and sibling modules found that were never installed.
 */
export class MavenInquiry implements Inquiry {
  readonly title = 'Maven';
  readonly program = 'mvn';
  readonly wrapper = { unix: 'mvnw', windows: 'mvnw.cmd' };
  readonly args = [
    ...['--batch-mode', '-X', '--fail-at-end', '--threads', '1', '-Dstyle.color=never'],
    // A class path is still worth having when a source does not compile.
    '-Dmaven.compiler.failOnError=false',
    ...SKIPPED.map((property) => `-D${property}=true`),
    'test-compile',
  ];
  readonly variables = {
    MAVEN_OPTS: `${process.env['MAVEN_OPTS'] ?? ''} -Dsun.stdout.encoding=UTF-8 -Dstdout.encoding=UTF-8`,
  };
  private readonly executions: { isTest: boolean; values: Map<string, string> }[] = [];
  private readonly errorLines: string[] = [];
  private isListing = false;

  constructor(private readonly copy: ProjectCopy) {}

  read(line: string): string | undefined {
    const goal = STARTS_COMPILER.exec(line)?.[1];
    if (goal) this.executions.push({ isTest: goal === 'testCompile', values: new Map() });
    this.isListing = goal !== undefined || (this.isListing && !line.includes('-- end configuration --'));
    const values = this.executions.at(-1)?.values;
    const [, name, value = ''] = (this.isListing && PARAMETER.exec(line)) || [];
    // The parameters of nested objects come later, and can have the same names.
    if (name !== undefined && !values?.has(name)) values?.set(name, value);
    const jdk = TOOLCHAIN.exec(line)?.[1];
    if (jdk !== undefined) values?.set('toolchain', join(jdk, 'bin', 'javac'));
    const error = ERROR.exec(line)?.[1];
    if (error !== undefined && !BOILERPLATE.test(error)) this.errorLines.push(error.replace(/ -> \[Help \d+\]$/, ''));
    const [, module, position] = STARTS_MODULE.exec(line) ?? [];
    return module && [module, position].filter(Boolean).join(' ');
  }

  errors(): string[] {
    return this.errorLines;
  }

  compilations(): Compilation[] {
    return this.executions.flatMap(({ isTest, values }) => {
      const [basedir, buildFolder, classes] = ['basedir', 'buildDirectory', 'outputDirectory'].map((name) =>
        values.get(name),
      );
      const classpath = ['compilePath', 'testPath', 'classpathElements'].map((name) => values.get(name)).find(Boolean);
      if (basedir === undefined || classes === undefined || classpath === undefined) return [];
      const generated = values.get(isTest ? 'generatedTestSourcesDirectory' : 'generatedSourcesDirectory');
      const roots = [...pathList(values.get('compileSourceRoots')), ...(generated === undefined ? [] : [generated])];
      const isSkipped = values.get(isTest ? 'skip' : 'skipMain') === 'true';
      const compilation = compilationFrom(parametersOf(values), {
        module: this.copy.originalOf(basedir),
        isTest,
        roots: [...new Set(roots.map((root) => this.copy.originalOf(root)))],
        classpath: pathList(classpath),
      });
      const executable = values.get('fork') === 'true' ? values.get('executable') : undefined;
      const answer = {
        buildFolder: buildFolder ?? classes,
        classes,
        isComplete: !isSkipped && this.errorLines.length === 0,
        javac: executable ?? values.get('toolchain'),
      };
      return { ...compilation, answer, runsOn: () => !isSkipped };
    });
  }
}

/** Java writes a list as `[a, b]`. A comma within a folder's name is not followed by the start of a path. */
function pathList(text = '[]'): string[] {
  return text
    .slice(1, -1)
    .split(/, (?=[\\/]|[A-Za-z]:[\\/])/)
    .filter(Boolean);
}

function parametersOf(values: ReadonlyMap<string, string>): Parameters {
  const list = (name: string): string[] =>
    values
      .get(name)
      ?.slice(1, -1)
      .split(', ')
      .filter((item) => item !== '' && item !== 'null') ?? [];
  return {
    value: (name) => values.get(name) || undefined,
    list,
    entries: (name) => list(name).map((entry) => [entry.replace(/=.*/, ''), entry.replace(/^[^=]*=(null$)?/, '')]),
  };
}
