import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesIn, scratchFolder } from '../lib/folders.js';
import { JAVA, javaProgram } from '../lib/java.js';
import { run } from '../lib/process.js';

// A variant is a folder that holds one version of a program's sources.

/** `// probe: why` marks a declaration to try `final` on. `// control: why` marks one that finalist must rewrite too. */
const MARK = /\/\/ (probe|control): (.*)$/;

/** The program's text, by file name. */
export function sourcesOf({ folder, adapt = (text) => text }) {
  const entries = ['common', folder].flatMap((name) => {
    const path = fileURLToPath(new URL(name, import.meta.url));
    return filesIn(path, '.java').map((file) => [file, adapt(readFileSync(join(path, file), 'utf8'))]);
  });
  return Object.fromEntries(entries);
}

export function marksIn(sources) {
  return Object.entries(sources).flatMap(([file, text]) =>
    text.split('\n').flatMap((line) => {
      const [comment, kind, description] = MARK.exec(line) ?? [];
      return comment ? [{ file, comment, description, isControl: kind === 'control' }] : [];
    }),
  );
}

export function withFinal(sources, { file, comment }) {
  const lines = sources[file].split('\n').map((line) => (line.endsWith(comment) ? `final ${line}` : line));
  return { ...sources, [file]: lines.join('\n') };
}

export function hasFinal(variant, { file, comment }) {
  const lines = readFileSync(join(variant, 'app', file), 'utf8').split('\n');
  const marked = lines.find((line) => line.endsWith(comment));
  return /\bfinal\b/.test(marked.slice(0, -comment.length));
}

export function writeVariant(sources, label) {
  const variant = scratchFolder(label);
  mkdirSync(join(variant, 'app'));
  for (const [file, text] of Object.entries(sources)) writeFileSync(join(variant, 'app', file), text);
  return variant;
}

/** For each variant, `{ errors }` if it does not compile and `{ output }` if it does. */
export function compileAndRun(variants, jars) {
  // Mockito attaches an agent to its own JVM.
  run(JAVA, ['-XX:+EnableDynamicAgentLoading', ...javaProgram('CompileAndRun', { jars }), ...variants]);
  return variants.map((variant) => {
    const read = (name) => (existsSync(join(variant, name)) ? readFileSync(join(variant, name), 'utf8') : undefined);
    return { errors: read('errors.txt'), output: read('output.txt') };
  });
}

/** How a result departs from the program's output as written; undefined if it does not. */
export function difference(expected, { errors, output }) {
  if (errors !== undefined) return `does not compile: ${/error: (.*)/.exec(errors)?.[1] ?? errors}`;
  if (output === expected) return undefined;
  const [before, after] = [expected.split('\n'), output.split('\n')];
  const index = before.findIndex((line, index) => line !== after[index]);
  return `\`${before[index]}\` becomes \`${after[index]}\``;
}
