// Builds java-parser's grammar into dist/, so that it runs without Chevrotain. See docs/syntax.md.

import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { ADAPTATIONS } from '../../dist/src/syntax/grammar/adaptations.js';
import { expandGrammar } from './expand.js';
import { readGrammar } from './read.js';

const SUPPORTED_VERSION = '3.0.1';
const root = new URL('..', pathToFileURL(createRequire(import.meta.url).resolve('java-parser')));
const output = new URL('../../dist/src/syntax/grammar/', import.meta.url);

const { version } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
if (version !== SUPPORTED_VERSION) {
  throw new Error(`src/syntax/grammar is written for java-parser ${SUPPORTED_VERSION}, but ${version} is installed.`);
}

const code = `// The rules of java-parser ${version}, under the licence in java-parser.LICENSE.
// Changed by scripts/grammar, which expands their calls of Chevrotain.
import { kindsOf } from '../vocabulary.js';
import { Fork, tokenMatcher } from './forks.js';

export function defineRules($, t, adaptations) {
${expandGrammar(readGrammar(new URL('src/productions/', root)), ADAPTATIONS)}
}
`;

writeFileSync(new URL('java-parser.js', output), code);
writeFileSync(new URL('java-parser.LICENSE', output), readFileSync(new URL('LICENSE', root)));
