import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parseClassFile } from '../../dist/src/classpath/class-file.js';
import { Flag } from '../../dist/src/syntax/flags.js';
import { check, printTable, tally } from '../lib/command.js';
import { applied, rewrite } from '../lib/finalist.js';
import { differingFiles, filesIn, scratchCopy } from '../lib/folders.js';
import { asJdkModule, compile, jdkSources } from '../lib/java.js';
import { firstLines } from '../lib/process.js';
import { candidatesIn } from './candidates.js';

const MAY_CHANGE_CONSTANTS = { 'final-params': false, 'final-locals': true, 'remove-final': true };

/** `final` on a local or parameter should leave no trace in the class files. */
export function checkBytecode(module) {
  const original = jdkSources(module);
  const before = classesOf(original, module);
  const constantsBefore = constantsByClass(original, module);
  const rows = Object.entries(MAY_CHANGE_CONSTANTS).map(([transform, mayChangeConstants]) => {
    console.error(`Comparing the class files of ${module} after ${transform}`);
    const rewritten = scratchCopy(original, transform);
    const edits = applied(rewrite(rewritten, ['-t', transform])).length;
    const after = classesOf(rewritten, module);
    const constantsAfter = mayChangeConstants ? constantsByClass(rewritten, module) : constantsBefore;

    const differing = differingFiles(before, after, '.class');
    const inCode = differing.filter((path) => !differsOnlyInParameterFlags(join(before, path), join(after, path)));
    const unexplained = inCode.filter((path) => {
      const topLevelClass = path.replace(/(\$.*)?\.class$/, '').replaceAll(sep, '.');
      return constantsBefore.get(topLevelClass) === constantsAfter.get(topLevelClass);
    });
    return [
      transform,
      edits,
      filesIn(after, '.class').length - differing.length,
      differing.length - inCode.length,
      inCode.length - unexplained.length,
      unexplained.length,
      check(unexplained.length === 0, `${transform} changes these class files:\n${firstLines(unexplained.join('\n'))}`),
    ];
  });
  const header = [
    'Transform',
    'Edits',
    'Identical',
    'Parameter flags only',
    'Constant gained or lost',
    'Other',
    'Holds',
  ];
  printTable(`${module}: class files compiled with -g:none`, header, rows);
}

function classesOf(folder, module) {
  const { ok, output, classes } = compile([folder], ['-g:none', ...asJdkModule(module, folder)]);
  if (!ok) throw new Error(`${folder} does not compile:\n${firstLines(output)}`);
  return classes;
}

/** How many constant locals javac sees in each top-level class. One transform only adds them or only removes them. */
function constantsByClass(folder, module) {
  const constants = candidatesIn(folder, module).filter(({ kind }) => kind === 'constant-local');
  return new Map(tally(constants.map(({ topLevelClass }) => topLevelClass)));
}

/** Since JDK 21, javac gives an inner class's constructor a MethodParameters attribute (JVMS 4.7.24) even unasked. */
function differsOnlyInParameterFlags(left, right) {
  return withoutFinalParameters(left).equals(withoutFinalParameters(right));
}

function withoutFinalParameters(path) {
  const bytes = readFileSync(path);
  for (const { attributes } of parseClassFile(bytes).methods) {
    // A view into `bytes`: a count byte, then each parameter's name and flags in two bytes each.
    const parameters = attributes.get('MethodParameters') ?? [];
    for (let lowFlags = 4; lowFlags < parameters.length; lowFlags += 4) parameters[lowFlags] &= ~Flag.final;
  }
  return bytes;
}
