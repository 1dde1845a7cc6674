import type { Change, FileProblem, FileResult, Session } from '../engine/model.js';
import { openSession } from '../engine/session.js';
import { encode, FALLBACK_ENCODING, UTF_8 } from '../files/encoding.js';
import { FileError } from '../files/errors.js';
import { selectFiles } from '../files/select.js';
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

export interface Analysis {
  sources: SourceReader;
  /** What the user should know, though the run goes on. */
  warnings: string[];
  /** How many files `files` will give. */
  total: number;
  /** Those that cannot be read, then the others by path. */
  files(): AsyncGenerator<FileAnalysis>;
  split: Session['split'];
  close: Session['close'];
}

export async function startAnalysis(plan: Plan, onProgress?: (label: string) => void): Promise<Analysis> {
  void onProgress;
  const selection = await selectFiles(plan.paths, plan);
  const sources = new SourceReader(plan, selection);
  const session = await openSession(sources.read(), plan.settings);
  const editable = [...sources.records.values()].filter((record) => record.editable);
  return {
    sources,
    warnings: [...selection.warnings],
    total: sources.unreadable.length + editable.length,
    async *files() {
      for (const { path, message } of sources.unreadable) yield failed({ path, encoding: UTF_8 }, message);
      for await (const result of session.results()) {
        const encoding = sources.records.get(result.path)?.encoding ?? UTF_8;
        yield withEncodingChecked({ ...result, encoding }, plan);
      }
    },
    split: (path) => session.split(path),
    close: () => session.close(),
  };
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
