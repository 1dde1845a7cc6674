import type { Power } from '../../frameworks/index.js';
import { lastSegment, type Place, type Project, type SourceRecord } from '../../semantics/index.js';
import { visitDeclarations } from './declarations.js';
import { Exposures, SHOWN, type ExposedClasses } from './exposures.js';
import { visitCalls } from './handovers.js';
import { JDK_REFLECTION, jdkOwnerOf } from './knowledge.js';
import { LibraryUsers } from './library-users.js';
import { otherCode, visitOtherCode } from './other-languages.js';
import { visitResources, type Mentions } from './resources.js';

/** What code that cannot be read may do to the project's classes. It is plain data. */
export interface Survey {
  classes: ExposedClasses;
  mentions: Mentions;
  /** Strings that an unknown library is given, and that may be the names of members. */
  strings: ReadonlyMap<string, Place>;
  /** Files that may expose any class that they name, since they do not parse. */
  unreadable: ReadonlySet<SourceRecord>;
}

const AGAINST_FINAL_FIELDS: readonly Power[] = [
  'fills',
  'mayFill',
  'sees',
  'injects',
  'walks',
  'mayWalk',
  'subclasses',
];

/** The powers that each transform asks about. */
const ASKED: Readonly<Record<string, readonly Power[]>> = {
  'static-constants': ['reads'],
  'static-methods': ['findsMethods'],
  'final-classes': ['mayProxy', 'readsModifiers'],
  'final-methods': ['mayProxy'],
  'reflected-final': SHOWN,
};

export function surveyOf(project: Project): Survey {
  return project.sharedFact('exposure', takeSurvey);
}

function takeSurvey(project: Project): Survey {
  const { transforms, closedWorld } = project.options;
  const asked = [...transforms].flatMap((name) => ASKED[name] ?? []);
  const wanted = new Set<Power>([...AGAINST_FINAL_FIELDS, ...asked, ...(closedWorld ? ['walksPublic' as const] : [])]);
  const exposures = new Exposures(project, wanted);
  const users = new LibraryUsers(
    project,
    otherCode(project).flatMap(({ declared }) => declared),
  );
  const visited = new Set<SourceRecord>();
  exposures.flow.survey(users.records(), (file) => {
    visited.add(file.record);
    visitDeclarations(exposures, file);
    visitCalls(exposures, file);
    users.noteLeaks(file);
  });

  const lookups = [...JDK_REFLECTION]
    .filter(([, { onClass, onObject }]) => exposures.wantsAny([...onClass, ...onObject]))
    .map(([name]) => name);
  const reflecting = new Set(lookups.flatMap((name) => filesThatMayCall(project, name)));
  exposures.flow.survey(
    [...reflecting].filter((record) => !visited.has(record)),
    (file) => visitCalls(exposures, file, lookups),
  );

  visitOtherCode(exposures, project);
  const mentions = visitResources(exposures, project);
  return { classes: exposures.finish(), mentions, strings: exposures.strings, unreadable: exposures.flow.unreadable };
}

/** A class object can come from anywhere. The JDK's other reflective classes are named where they are used. */
function filesThatMayCall({ sources }: Project, method: string): readonly SourceRecord[] {
  const owner = lastSegment(jdkOwnerOf(method) ?? '');
  const isCommon = owner !== 'Class' && !/^(find|new)/.test(method);
  return sources.containing(isCommon ? (owner === 'Lookup' ? 'MethodHandles' : owner) : method);
}
