import { Command, InvalidArgumentError, Option } from 'commander';
import type { CommandOptions } from '../run/options.js';
import { suggestion } from '../run/suggest.js';
import { inertLines } from './terminal.js';
import { version } from './version.js';

const REPORTERS = ['text', 'json', 'sarif', 'github', 'html'] as const;
export type ReporterName = (typeof REPORTERS)[number];

export interface Flags extends CommandOptions {
  interactive?: boolean;
  dryRun?: boolean;
  write?: boolean;
  check?: boolean;
  list?: boolean;
  explain?: boolean;
  explainAll?: boolean;
  commit?: boolean;
  fresh?: boolean;
  since?: string;
  verify?: boolean;
  reporter?: ReporterName;
  output?: string;
}

const EXAMPLES = `
Examples:
  finalist --commit src               review each file's edits, and commit them
  finalist -o edits.patch             save them for git apply
  finalist --check --reporter github  fail a CI job and annotate the lines

Exit status: 0 done, 1 --check found edits, 2 an error.`;

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectNames(value: string, earlier: string[] = []): string[] {
  const names = value.split(',').map((name) => name.trim());
  if (names.every((name) => name === '')) throw new InvalidArgumentError('Name a transform; --list shows them.');
  return [...earlier, ...names.filter(Boolean)];
}

function parseJobs(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(value);
}

function parseRelease(value: string): number {
  const level = /^(?:1\.)?([1-9]\d?)$/.exec(value)?.[1];
  if (level === undefined) throw new InvalidArgumentError('Give a Java level such as 8, 17 or 21.');
  return Number(level);
}

function parseReporter(value: string): ReporterName {
  const name = REPORTERS.find((known) => known === value);
  if (name === undefined) throw new InvalidArgumentError(suggestion(value, REPORTERS));
  return name;
}

/** Throws a `CommanderError` once it has printed the help, the version or a mistake. */
export function parseFlags(args: readonly string[]): { paths: string[]; flags: Flags } {
  const mode = (flags: string, description: string, conflicts: string[]): Option =>
    new Option(flags, description).conflicts(conflicts);
  const command = new Command('finalist')
    .description('Adds `final` to Java code where it holds, and removes it where it means nothing.')
    .usage('[options] [files, folders or globs; default: .]')
    .argument('[paths...]')
    .optionsGroup('What to do:')
    .addOption(
      mode('-i, --interactive', 'show each diff and ask (default in a terminal)', [
        'dryRun',
        'write',
        'check',
        'output',
      ]),
    )
    .addOption(mode('-d, --dry-run', 'print a patch, write nothing (default elsewhere)', ['write']))
    .addOption(mode('-w, --write', 'apply without asking', ['check']))
    .option('--check', 'write nothing; exit 1 if anything would change')
    .addOption(mode('--commit', 'make one git commit for each transform', ['dryRun', 'check']))
    .option('--fresh', 'review the edits that you declined before, too')
    .option('--verify', 'compile the result with javac first')
    .option('--prettier', 'format changed files with prettier')
    .option('--explain', 'list the edits that you can still gain, and how')
    .addOption(new Option('--explain-all', 'also list what cannot change').implies({ explain: true }))
    .option('--reporter <name>', 'text (default), json, sarif, github or html', parseReporter)
    .option('-o, --output <file>', 'write the patch or the report to this file')
    .optionsGroup('Which edits:')
    .option('-t, --transform <a,b>', 'transforms, or paths of your own; repeatable', collectNames)
    .option('--list', 'describe each transform')
    .option('--unsafe', 'also apply edits that may change behaviour')
    .option('--closed-world', 'no other code assigns, calls or extends this code')
    .option('--release <n>', 'the Java level that new text must compile at', parseRelease)
    .optionsGroup('Which files:')
    .option('--since <ref>', 'only files changed since the merge base with this')
    .option('--exclude <glob>', 'do not edit these; repeatable', collect)
    .option('--include-generated', 'also edit generated files')
    .option('--ask-build', 'run Maven or Gradle once, to learn the class path')
    .option('--classpath <entries>', 'jars, folders, lib/* or @file to read types from', collect)
    .option('--source-path <folders>', 'more sources to read, never to edit', collect)
    .option('--encoding <name>', 'for files that are not Unicode or Windows-1252')
    .optionsGroup('Other:')
    .option('--config <file>', 'use this file, not the nearest finalist.config.json')
    .option('--no-config', 'use no config file')
    .option('-j, --jobs <n>', 'use at most this many threads', parseJobs)
    .option('--no-shortcuts', 'parse every method body: slower, same result')
    .version(version(), '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: (text, write) => write(inertLines(text)) })
    .exitOverride()
    .parse(args, { from: 'user' });
  const { transform, ...flags } = command.opts<Flags & { transform?: string[] }>();
  return { paths: command.args, flags: { ...flags, transforms: transform } };
}
