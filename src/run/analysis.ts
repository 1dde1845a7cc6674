import { dirname } from 'node:path';
import { BuildProject } from '../build/project.js';
import type { Change, FileProblem, FileResult, Session } from '../engine/model.js';
import { openSession } from '../engine/session.js';
import { encode, FALLBACK_ENCODING, UTF_8 } from '../files/encoding.js';
import { FileError } from '../files/errors.js';
import { startOf } from '../files/globs.js';
import { isFolder, realPathOf } from '../files/paths.js';
import { selectFiles, type Selection } from '../files/select.js';
import { replaceFile } from '../files/write.js';
import type { Plan } from './plan.js';
import { SourceReader } from './sources.js';

export interface Problem extends Omit<FileProblem, 'kind'> {
  /** 'file': it cannot be read, decoded, formatted or written. */
  kind: FileProblem['kind'] | 'file';
}

export interface FileAnalysis extends Omit<FileResult, 'problem'> {
  encoding: string;
  problem?: Problem;
}

export interface Analysis extends Omit<Session, 'results'> {
  sources: SourceReader;
  /** What the user should know, though the run goes on. */
  warnings: string[];
  /** How many files `files` will give. */
  total: number;
  /** Those that cannot be read, then the others by path. */
  files(): AsyncGenerator<FileAnalysis>;
}

export async function startAnalysis(plan: Plan, onProgress?: (label: string) => void): Promise<Analysis> {
  const selection = await selectFiles(plan.paths, plan);
  const project = new BuildProject();
  if (plan.askBuild) await askTheBuild(project, plan, selection, onProgress);
  const sources = new SourceReader(plan, selection, project);
  const session = await openSession(sources.read(), { ...plan.settings, buildClasspaths: sources.classpaths });
  const editable = [...sources.records.values()].filter((record) => record.editable);
  return {
    ...session,
    sources,
    warnings: [...selection.warnings, ...sources.warnings()],
    total: sources.unreadable.length + editable.length,
    async *files() {
      for (const { path, message } of sources.unreadable) yield failed({ path, encoding: UTF_8 }, message);
      for await (const result of session.results()) {
        const encoding = sources.records.get(result.path)?.encoding ?? UTF_8;
        yield withEncodingChecked({ ...result, encoding }, plan);
      }
    },
  };
}

async function askTheBuild(
  project: BuildProject,
  { cwd, paths }: Plan,
  { files }: Selection,
  onProgress?: (label: string) => void,
): Promise<void> {
  // With no file there is only an error to report, which need not wait for a build.
  if (files.length === 0) return;
  const { askBuilds } = await import('../build/ask/index.js');
  const starts = paths.map((path) => realPathOf(startOf(cwd, path).start));
  await askBuilds(project, {
    folders: starts.map((start) => (isFolder(start) ? start : dirname(start))),
    files: files.map(({ path }) => path),
    onProgress: (label) => onProgress?.(label),
  });
  onProgress?.('Reading the sources');
}

export function failed({ path, encoding }: Pick<FileAnalysis, 'path' | 'encoding'>, message: string): FileAnalysis {
  return { path, encoding, findings: [], missingTypes: [], problem: { kind: 'file', message } };
}

function withEncodingChecked(file: FileAnalysis, plan: Plan): FileAnalysis {
  const { problem, change, encoding } = file;
  if (problem?.kind === 'syntax' && encoding === FALLBACK_ENCODING && plan.encoding === undefined) {
    const hint = 'The file was read as Windows-1252; if it is something else, name that with --encoding.';
    return { ...file, problem: { ...problem, message: `${problem.message.replace(/\.?$/, '.')} ${hint}` } };
  }
  try {
    if (change && encoding !== UTF_8) encode(change.after, encoding);
    return file;
  } catch (error) {
    if (error instanceof FileError) return failed(file, error.message);
    throw error;
  }
}

/** Decoding was checked to be reversible, so the old text stands for the bytes that were read. */
export function writeChange(path: string, encoding: string, change: Pick<Change, 'before' | 'after'>): void {
  replaceFile(path, encode(change.before, encoding), encode(change.after, encoding));
}
