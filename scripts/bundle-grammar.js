// Bundles java-parser's grammar into dist/. Importing the package would load Chevrotain and lodash, some 700 modules,
// and build a lexer and a lookahead automaton that are never used. See docs/syntax.md.

import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const SUPPORTED_VERSION = '3.0.1';
const root = new URL('..', pathToFileURL(createRequire(import.meta.url).resolve('java-parser')));
const productions = new URL('src/productions/', root);
const output = new URL('../dist/src/syntax/grammar/', import.meta.url);

const { version } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
if (version !== SUPPORTED_VERSION) {
  throw new Error(`src/syntax/grammar is written for java-parser ${SUPPORTED_VERSION}, but ${version} is installed.`);
}

/** One production file as an expression whose value is its `defineRules`. */
function chapter(name) {
  const source = readFileSync(new URL(name, productions), 'utf8')
    .replace(/^import .* from "chevrotain";$/m, '')
    .replace(/^export /gm, '');
  return `// ${name}\n(() => {\n${source}\nreturn defineRules;\n})(),\n`;
}

const bundle = `// The production files of java-parser ${version}, under the licence in java-parser.LICENSE.
// Changed only in their imports and exports.
import { EOF, tokenMatcher } from './chevrotain.js';

export const chapters = [
${readdirSync(productions).sort().map(chapter).join('\n')}];
`;

mkdirSync(output, { recursive: true });
writeFileSync(new URL('java-parser.js', output), bundle);
writeFileSync(new URL('java-parser.LICENSE', output), readFileSync(new URL('LICENSE', root)));
