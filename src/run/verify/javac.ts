import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SettingsError } from '../../engine/model.js';
import { causeOf } from '../../files/errors.js';
import { findProgram, runProgram } from '../../files/programs.js';

export interface CompileError {
  /** Absent for an error that is not in a source file, such as a wrong option. */
  place?: { path: string; line: number };
  message: string;
  /** The source line, the caret and whatever else javac adds. */
  details: string[];
}

/** Errors are read from the output, so its language and encoding must be known. */
const JVM_OPTIONS = ['user.language=en', 'file.encoding=UTF-8', 'stderr.encoding=UTF-8', 'stdout.encoding=UTF-8'];
/** Most compilations end before the optimizing compiler pays off. */
const QUICK_START = '-J-XX:TieredStopAtLevel=1';

export function findJavac(): string {
  const { JAVA_HOME } = process.env;
  const found = findProgram('javac', JAVA_HOME ? [join(JAVA_HOME, 'bin')] : []);
  if (found === undefined) throw new SettingsError('--verify needs javac, and there is none in JAVA_HOME or on PATH.');
  return found;
}

async function runJavac(javac: string, args: readonly string[], cwd: string): Promise<{ ok: boolean; text: string }> {
  const command = { program: javac, args: [QUICK_START, ...JVM_OPTIONS.map((option) => `-J-D${option}`), ...args] };
  // In the C locale, Java cannot open a file with an accent in its name.
  const env = process.platform === 'linux' ? { ...process.env, LC_ALL: 'C.UTF-8' } : process.env;
  const lines: string[] = [];
  try {
    return { ok: await runProgram(command, { cwd, env }, (line) => lines.push(line)), text: lines.join('\n') };
  } catch (error) {
    throw new SettingsError(`Cannot run ${javac}: ${causeOf(error)}.`);
  }
}

/** Such as 8 or 21. */
export async function javacLevel(javac: string, cwd: string): Promise<number> {
  const { text } = await runJavac(javac, ['-version'], cwd);
  const level = /^javac (?:1\.)?(\d+)/m.exec(text)?.[1];
  if (level === undefined) throw new SettingsError(`${javac} does not work: ${text.trim()}`);
  return Number(level);
}

/** The arguments go through a file in `cwd`, since there can be more than a command line holds. */
export async function compile(javac: string, args: readonly string[], cwd: string): Promise<CompileError[]> {
  writeFileSync(join(cwd, 'arguments'), args.map(quoted).join('\n'));
  const { ok, text } = await runJavac(javac, ['@arguments'], cwd);
  if (ok) return [];
  const errors = parseErrors(text);
  return errors.length > 0 ? errors : [{ message: 'javac failed.', details: text.trim().split(/\r?\n/) }];
}

function quoted(argument: string): string {
  return `"${argument.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

function parseErrors(text: string): CompileError[] {
  const errors: CompileError[] = [];
  let current: CompileError | undefined;
  for (const line of text.split(/\r?\n/)) {
    const [, path, number, level, message = ''] = /^(?:(\S.*\.java):(\d+): )?(error|warning): (.*)/.exec(line) ?? [];
    if (level === 'error') {
      current = { place: path === undefined ? undefined : { path, line: Number(number) }, message, details: [] };
      errors.push(current);
    } else if (level || /^(Note: |\d+ (error|warning)s?$|$)/.test(line)) current = undefined;
    else current?.details.push(line);
  }
  return errors;
}
