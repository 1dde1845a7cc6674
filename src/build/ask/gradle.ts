import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInside, textIfReadable } from '../../files/paths.js';
import { isTestSourceSet } from '../gradle/compiler.js';
import { levelsAmong, lowestLevel, parseLevel } from '../levels.js';
import type { Compilation } from '../model.js';
import type { Inquiry } from './inquiry.js';
import type { ProjectCopy } from './project-copy.js';

const INIT_SCRIPT = fileURLToPath(new URL('../../../../data/describe-build.gradle', import.meta.url));
/** With these on, a task may not look at its project, or some projects are left out. */
const SWITCHED_OFF = [
  ...['configuration-cache', 'unsafe.configuration-cache'],
  ...['isolated-projects', 'unsafe.isolated-projects', 'configureondemand'],
];
const STARTS_TASK = /^(?:> Task )?(\S*:compile\w+)/;

/** A line that the init script writes. */
interface Description {
  task: string;
  folder: string;
  buildFolder: string;
  classes: string;
  generated: string | null;
  roots: string[];
  files: string[];
  classpath: string[];
  source: string | null;
  release: string | null;
  encoding: string | null;
  options: string[];
  javac: string | null;
  isEnabled: boolean;
}

export class GradleInquiry implements Inquiry {
  readonly title = 'Gradle';
  readonly program = 'gradle';
  readonly wrapper = { unix: 'gradlew', windows: 'gradlew.bat' };
  readonly args = [
    // A daemon would outlive the run, and keep files of the copy open.
    ...['--no-daemon', '--console=plain', '--continue', '--init-script', INIT_SCRIPT],
    ...SWITCHED_OFF.map((feature) => `-Dorg.gradle.${feature}=false`),
    '-Dorg.gradle.warning.mode=none',
    'finalistDescribe',
  ];
  readonly variables: { FINALIST_ANSWERS: string };
  private readonly errorLines: string[] = [];
  private isInError = false;

  constructor(private readonly copy: ProjectCopy) {
    this.variables = { FINALIST_ANSWERS: join(copy.scratch, 'answers.json') };
  }

  read(line: string): string | undefined {
    if (/^\* (Where|What went wrong):/.test(line)) this.isInError = true;
    else if (/^\* \w|^BUILD /.test(line)) this.isInError = false;
    else if (line.trim() !== '' && (this.isInError || /^(.*\.java:\d+: )?error: /.test(line)))
      this.errorLines.push(line);
    return STARTS_TASK.exec(line)?.[1];
  }

  errors(): string[] {
    return this.errorLines;
  }

  compilations(): Compilation[] {
    const lines = (textIfReadable(this.variables.FINALIST_ANSWERS) ?? '').split('\n').filter(Boolean);
    return lines.map((line) => this.compilationOf(JSON.parse(line) as Description));
  }

  private compilationOf(description: Description): Compilation {
    const { task, generated, release, source, options, buildFolder, classes } = description;
    const originalOf = (path: string): string => this.copy.originalOf(path);
    const files = new Set(description.files.map(originalOf));
    const named = levelsAmong(options);
    return {
      module: originalOf(description.folder),
      isTest: isTestSourceSet(task.replace(/^compile|Java(WithJavac)?$/g, '')),
      roots: [...description.roots.map(originalOf), ...(generated === null ? [] : [generated])],
      takes: (path) => files.has(path) || (generated !== null && isInside(generated, path)),
      level: named.length > 0 ? lowestLevel(named) : parseLevel(release ?? source ?? undefined),
      isRelease: release !== null || options.includes('--release'),
      encoding: description.encoding ?? undefined,
      classpath: description.classpath,
      options,
      runsOn: () => description.isEnabled,
      answer: {
        buildFolder,
        classes,
        isComplete: description.isEnabled && this.errorLines.length === 0,
        javac: description.javac ?? undefined,
      },
    };
  }
}
