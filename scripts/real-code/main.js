import { parseCommand, refuse } from '../lib/command.js';
import { checkBindings } from './bindings.js';
import { checkBytecode } from './bytecode.js';
import { checkLibrary, REWRITES } from './libraries.js';
import { LIBRARIES } from './library-list.js';
import { checkModule } from './modules.js';
import { checkAgainstPmd } from './pmd-recall.js';

const MODULES = ['java.xml', 'java.desktop', 'java.base'];

const USAGE = `npm run real-code -- [part...] [options]

Rewrites real code and lets javac, the code's own tests and PMD judge the result. All parts run by default.

  modules     JDK modules: compile the result, and count edits against javac's candidates
  libraries   libraries from Maven: compare each test's result before and after
  bytecode    class files after final-params, final-locals and remove-final
  bindings    names, calls, types and constants as finalist resolves them, against javac
  pmd         the share of PMD's reports that final-locals and final-params rewrite

  --module a,b    for modules and bindings: ${MODULES.join(',')} by default; for bytecode and pmd: ${MODULES[0]}
  --library a,b   of ${Object.keys(LIBRARIES).join(',')}
  --rewrite a,b   for libraries, of ${Object.keys(REWRITES).join(',')}
  --keep          keep the working files`;

const { parts, options } = parseCommand(USAGE, ['modules', 'libraries', 'bytecode', 'bindings', 'pmd'], {
  module: { type: 'string' },
  library: { type: 'string' },
  rewrite: { type: 'string' },
});

function chosen(option, choices) {
  const names = options[option]?.split(',') ?? Object.keys(choices);
  const unknown = names.find((name) => !Object.hasOwn(choices, name));
  return unknown === undefined ? names : refuse(USAGE, `Unknown ${option} '${unknown}'`);
}

const modules = options.module?.split(',');
const libraries = chosen('library', LIBRARIES);
const rewrites = chosen('rewrite', REWRITES);

if (parts.includes('modules')) for (const module of modules ?? MODULES) checkModule(module);
if (parts.includes('libraries')) for (const library of libraries) checkLibrary(library, rewrites);
if (parts.includes('bytecode')) for (const module of modules ?? [MODULES[0]]) checkBytecode(module);
if (parts.includes('bindings')) for (const module of modules ?? MODULES) checkBindings(module);
if (parts.includes('pmd')) for (const module of modules ?? [MODULES[0]]) checkAgainstPmd(module);
