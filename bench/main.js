import { existsSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { resolve } from 'node:path';
import { parseCommand, refuse } from '../scripts/lib/command.js';
import { PARTS } from './parts.js';

const DEFAULTS = { runs: '3', module: 'java.base', library: 'org.apache.commons:commons-math3:3.6.1' };

const USAGE = `npm run bench -- [part...] [options]

Measures finalist's default transforms with --dry-run. It needs JDK 25, Maven and GNU time. All parts run by default.

  compiler    beside javac, and the adding transforms with --closed-world, on the module and on Ant
  mappers     on generated calls of a mapper and ten times as many, and on Gson's repository beside Ant
  peers       beside javac, PMD and Checkstyle, on the module
  fixers      beside javac, Error Prone and OpenRewrite, on the library
  jdk         on all of the JDK's sources
  scaling     on ten times the library's files, and on one file ten times as long
  startup     on one file of the library and one of the module, beside loading java-parser
  identical   checks on the module that -j 1, -j 4 and --no-shortcuts change nothing
  profile     where the time goes, on the module and on Ant

  --runs N          take the median of this many runs (${DEFAULTS.runs})
  --module NAME     a module of the JDK (${DEFAULTS.module})
  --library G:A:V   a library in UTF-8 with no dependencies (${DEFAULTS.library})
  --gson FOLDER     a clone of Gson's repository
  --keep            keep the working files`;

const flags = Object.entries(DEFAULTS).map(([name, value]) => [name, { type: 'string', default: value }]);
const ownOptions = { ...Object.fromEntries(flags), gson: { type: 'string' } };
const { parts, options } = parseCommand(USAGE, Object.keys(PARTS), ownOptions);
if (!/^[1-9]\d*$/.test(options.runs)) refuse(USAGE, '--runs takes a whole number from 1 up');
if (options.gson !== undefined) options.gson = resolve(process.env.INIT_CWD ?? '', options.gson);
if (options.gson !== undefined && !existsSync(options.gson)) refuse(USAGE, `There is no folder ${options.gson}`);

const machine = `${cpus()[0].model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${machine}; Node ${process.version}; runs for each median: ${options.runs}`);
for (const part of parts) PARTS[part]({ ...options, runs: Number(options.runs) });
