import { builtIn } from '../src/edits/index.js';
import { obstacle, skipped } from '../src/hazards/index.js';
import {
  declaresClass,
  evaluateVariable,
  filesThatSee,
  firstOf,
  variableOf,
  type FieldSymbol,
  type JavaFile,
  type Place,
} from '../src/semantics/index.js';

const reasons = {
  inlined: skipped('A new value reaches its readers only when they are compiled again.'),
};

export const inlinedConstants = builtIn({
  name: 'inlined-constants',
  summary: 'List the compile-time constants that other files read, with those files.',
  reasons,
  isReport: true,

  *find(file) {
    for (const { variables } of file.nodes(['FieldDeclaration'], declaresClass)) {
      for (const variable of variables) {
        const field = file.fieldOf(variable);
        // JLS 13.1: javac copies the value of a constant variable, static or not, into the class that reads it.
        if (!field || field.isPrivate || typeof evaluateVariable(file, field, 'now') !== 'object') continue;
        const uses = readersOf(file, field);
        if (uses.length === 0) continue;
        const modules = new Set(uses.map(({ record }) => record.module));
        const reach =
          modules.size > 1
            ? `, in ${modules.size} modules`
            : modules.has(file.record.module)
              ? ''
              : ', in another module';
        yield {
          node: variable,
          subject: field.name,
          message: `Constant \`${field.name}\` is copied into ${uses.length} other file${uses.length > 1 ? 's' : ''}${reach}`,
          obstacles: [obstacle('inlined', file, variable)],
          uses,
          edits: () => [],
        };
      }
    }
  },
});

/** The first read in each other file. One that does not parse is passed over. */
function readersOf(own: JavaFile, field: FieldSymbol): Place[] {
  const readers: Place[] = [];
  const others = filesThatSee(field).filter((file) => file !== own);
  own.project.survey(
    others.map(({ record }) => record),
    (file) => {
      const read = firstOf(file.mentions(field.name), (node) =>
        (node.kind === 'Name' || node.kind === 'FieldAccess') && variableOf(file, node) === field ? node : undefined,
      );
      if (read) readers.push(file.at(read));
    },
  );
  return readers.sort((a, b) => (a.record.path < b.record.path ? -1 : 1));
}
