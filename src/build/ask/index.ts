import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type BuildTool, buildToolIn, isProjectTop } from '../../files/build-files.js';
import { causeOf } from '../../files/errors.js';
import { environmentOutsideHook } from '../../files/git.js';
import { commonFolder, isCatchAll, isFile, isInside, projectFoldersFrom } from '../../files/paths.js';
import { type Command, findProgram, runProgram } from '../../files/programs.js';
import { BuildError } from '../errors.js';
import type { Module } from '../model.js';
import type { BuildProject } from '../project.js';
import { filesIn } from '../surroundings.js';
import { GradleInquiry } from './gradle.js';
import type { Inquiry } from './inquiry.js';
import { MavenInquiry } from './maven.js';
import { raiseOldLevels } from './old-levels.js';
import { ProjectCopy } from './project-copy.js';

const LINES_SHOWN = 20;
const LINES_IN_A_WARNING = 3;

interface Build {
  tool: BuildTool;
  top: string;
  modules: readonly Module[];
}

export interface Request {
  /** The folders that the user named, and the Java files found. */
  folders: readonly string[];
  files: readonly string[];
  onProgress(label: string): void;
}

/** Runs the Maven or Gradle builds of the request, each once, and gives the project their answers. */
export async function askBuilds(project: BuildProject, request: Request): Promise<void> {
  const builds = buildsFor(project, request);
  if (builds.length === 0) {
    throw new BuildError('--ask-build found no Maven or Gradle build. Other projects are read without it.');
  }
  for (const build of builds) await ask(project, build, request);
}

/** A build within another, such as a sample or test data, is only run if it is named. */
function buildsFor({ builds }: BuildProject, { folders, files }: Request): Build[] {
  const holders = (folder: string): string[] => [...projectFoldersFrom(folder)].filter(buildToolIn);
  const starts = folders.flatMap((folder) => {
    const [nearest] = holders(folder);
    if (nearest !== undefined) return nearest;
    const below = new Set(files.filter((file) => isInside(folder, file)).map((file) => dirname(file)));
    return [...below].flatMap((each) => holders(each).at(-1) ?? []);
  });
  const found = [...new Set(starts)].flatMap((start) => {
    const tool = buildToolIn(start);
    const modules = builds.builtWith(start).filter((module) => module.tool === tool);
    return tool && modules[0] ? { tool, top: modules[0].top, modules } : [];
  });
  return [...new Map(found.map((build) => [build.top, build])).values()];
}

async function ask(project: BuildProject, build: Build, request: Request): Promise<void> {
  request.onProgress('Copying the project for its build');
  const copy = copyFor(build);
  const withStatedLevel = raiseOldLevels(build.modules, copy);
  const inquiry = build.tool === 'maven' ? new MavenInquiry(copy) : new GradleInquiry(copy);
  const cwd = copy.copyOf(build.top);
  const command = commandFor(inquiry, cwd, copy);
  const lastLines: string[] = [];
  request.onProgress(`Starting ${inquiry.title}`);
  const env = { ...environmentOutsideHook(), ...inquiry.variables, PWD: cwd };
  const succeeded = await runProgram(command, { cwd, env }, (line) => {
    const step = inquiry.read(line);
    if (step) request.onProgress(`${inquiry.title}: ${step}`);
    if (line.trim() !== '' && !line.includes('[DEBUG]') && lastLines.push(line) > LINES_SHOWN) lastLines.shift();
  }).catch((error: unknown) => {
    throw new BuildError(`Cannot run ${copy.inOriginalTerms(command.program)}: ${causeOf(error)}.`);
  });

  const compilations = inquiry.compilations().map(withStatedLevel);
  const errors = inquiry.errors();
  const quote = (lines: readonly string[]): string => lines.map((line) => `\n  ${copy.inOriginalTerms(line)}`).join('');
  const answeredRoots = new Set(compilations.flatMap(({ roots }) => roots));
  // A module with no Java, such as one that packs the others, may well fail when they are only compiled.
  const isAnswered = (root: string): boolean => answeredRoots.has(root) || filesIn(root, new Set()).length === 0;
  const isComplete = (): boolean =>
    build.modules.every((each) => each.compilations.every(({ roots }) => roots.every(isAnswered)));
  if (!succeeded && (compilations.length === 0 || !isComplete())) {
    throw new BuildError(
      `${inquiry.title} failed in ${build.top}:${quote(errors.length > 0 ? errors.slice(-LINES_SHOWN) : lastLines)}`,
    );
  }
  if (compilations.length === 0) throw new BuildError(`${inquiry.title} told of no Java compilation in ${build.top}.`);
  if (errors.length > 0) {
    project.warnings.add(
      `${inquiry.title} gave every class path, but reported:${quote(errors.slice(0, LINES_IN_A_WARNING))}`,
    );
  }
  project.answered.push(...compilations);
}

/** The whole repository, since a build can use any file of it. */
function copyFor({ top, modules }: Build): ProjectCopy {
  const outermost = [...projectFoldersFrom(top)].findLast(isProjectTop);
  const needed = modules.flatMap(({ folder, buildFiles, compilations }) => [
    folder,
    ...buildFiles.map((file) => dirname(file)),
    ...compilations.flatMap(({ roots }) => roots).filter((root) => existsSync(root)),
  ]);
  const common = commonFolder(outermost ?? top, needed);
  try {
    return new ProjectCopy(isCatchAll(common) ? (outermost ?? top) : common);
  } catch (error) {
    throw new BuildError(`--ask-build cannot copy the project to a temporary folder: ${causeOf(error)}.`);
  }
}

function commandFor({ title, program, wrapper, args }: Inquiry, cwd: string, copy: ProjectCopy): Command {
  const isWindows = process.platform === 'win32';
  const name = isWindows ? wrapper.windows : wrapper.unix;
  const folders = [...projectFoldersFrom(cwd)].filter((folder) => isInside(copy.folder, folder));
  const script = folders.map((folder) => join(folder, name)).find(isFile);
  if (script !== undefined) {
    // A wrapper that came through Windows or a zip file has lost its permission, and may have gained carriage returns.
    if (!isWindows) copy.rewrite(script, readFileSync(script, 'latin1').replaceAll('\r\n', '\n'), 0o755);
    return { program: script, args };
  }
  const installed = findProgram(program);
  if (installed !== undefined) return { program: installed, args };
  throw new BuildError(
    `--ask-build needs ${title}, and there is neither ${name} in the project nor ${program} on PATH.`,
  );
}
