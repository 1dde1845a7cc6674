import { delimiter, dirname, join, resolve } from 'node:path';
import { textIfReadable } from '../../files/paths.js';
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
const STARTS_MODULE = /\[INFO\] Building (?![a-z]+: )(.*?)(?: +(\[\d+\/\d+\]))?$/;
const TOOLCHAIN = /\[INFO\] Toolchain in \S*compiler\S*: JDK\[(.*)\]/;
const ERROR = /^[^[]*\[(?:ERROR|FATAL)\] ?(.*)/;
const BOILERPLATE =
  /^(-> )?\[Help \d+\]|^(To see the full|Re-run Maven|For more information|After correcting|\s*mvn <|\s*$)/;

interface Execution {
  isTest: boolean;
  /** Its parameters, as Java prints them. */
  values: Map<string, string>;
}

interface Inputs {
  roots: string[];
  classpath: string[];
  release?: string;
}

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
  private readonly executions: Execution[] = [];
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
    return this.executions.flatMap((execution) => this.compilationOf(execution) ?? []);
  }

  private compilationOf({ isTest, values }: Execution): Compilation | undefined {
    const [basedir, classes] = [values.get('basedir'), values.get('outputDirectory')];
    if (basedir === undefined || classes === undefined) return undefined;
    const buildFolder = values.get('buildDirectory') ?? dirname(classes);
    const inputs = inputsAmong(values) ?? inputsInFile(join(buildFolder, values.get('debugFileName') ?? ''), basedir);
    if (!inputs) return undefined;
    const generated = values.get(isTest ? 'generatedTestSourcesDirectory' : 'generatedSourcesDirectory') ?? [];
    const roots = [inputs.roots, generated].flat().map((root) => this.copy.originalOf(root));
    const module = this.copy.originalOf(basedir);
    const parameters = parametersOf(
      inputs.release === undefined ? values : new Map(values).set('release', inputs.release),
    );
    const isSkipped = values.get(isTest ? 'skip' : 'skipMain') === 'true';
    const javac = (values.get('fork') === 'true' ? values.get('executable') : undefined) ?? values.get('toolchain');
    return {
      ...compilationFrom(parameters, { module, isTest, roots: [...new Set(roots)], classpath: inputs.classpath }),
      answer: { buildFolder, classes, isComplete: !isSkipped && this.errorLines.length === 0, javac },
      runsOn: () => !isSkipped,
    };
  }
}

function inputsAmong(values: ReadonlyMap<string, string>): Inputs | undefined {
  const classpath = values.get('compilePath') ?? values.get('testPath') ?? values.get('classpathElements');
  return classpath === undefined
    ? undefined
    : { classpath: pathList(classpath), roots: pathList(values.get('compileSourceRoots')) };
}

/** From version 4, the plugin has no such parameters, but saves javac's arguments, an option to a line. */
function inputsInFile(path: string, basedir: string): Inputs | undefined {
  const text = textIfReadable(path);
  if (text === undefined) return undefined;
  const valuesOf = (option: RegExp): string[] =>
    [...text.matchAll(option)].map(([, value = '']) => value.replaceAll('"', ''));
  const pathsOf = (option: RegExp): string[] =>
    valuesOf(option).flatMap((list) => list.split(delimiter).map((entry) => resolve(basedir, entry)));
  return {
    classpath: pathsOf(/^--(?:class|module)-path (.*)/gm),
    roots: pathsOf(/^(?:--source-path |--module-source-path "?[\w.]+=)(.*)/gm),
    release: valuesOf(/^--release (.*)/gm)[0],
  };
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
