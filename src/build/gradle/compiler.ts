import { lowestLevel, parseLevel } from '../levels.js';
import type { Compilation } from '../model.js';
import { inFull, stringsIn } from './statements.js';
import type { Applied } from './scripts.js';
import type { Values } from './values.js';

/** A value that a statement gives to a setting. */
interface Assignment {
  expression: string;
  /** False if the statement may not run, or may be meant for another task. */
  isSure: boolean;
  isOnTask: boolean;
}

/** `a = v`, `a v`, `a(v)`, `a.set(v)` and the setters that a plugin's class would call. */
function assignmentTo(name: string): RegExp {
  const capital = name.charAt(0).toUpperCase() + name.slice(1);
  const call = String.raw`(?:\b${name}|\bget${capital}\(\))\.(?:set|value|convention)(?=\()|\bset${capital}(?=\()`;
  return new RegExp(String.raw`(?:${call}|\b${name}(?:\s*=(?!=)|(?=\()|[ \t]+(?=[\w"'])))([^]*)`);
}

const RELEASE = assignmentTo('release');
const RELEASE_ARGUMENT = /["'](?:--release|--?source)(?:=([^"']*)["']|["']\s*(?:,|<<)\s*([^,\])]*)|)/;
const SOURCE = assignmentTo('sourceCompatibility');
const TARGET = assignmentTo('targetCompatibility');
const TOOLCHAIN = new RegExp(`${assignmentTo('languageVersion').source}|\\bjvmToolchain(\\([^]*)`);
const ENCODING = assignmentTo('encoding');

const COMPILE_TASK = /\bcompile(\w*?)Java(?:WithJavac)?\b/g;
const ANY_COMPILE_TASK = /\b(?:Java|Abstract)Compile\b/;
const OTHER_TOOL =
  /[jJ]avadoc|compile\w*(?:Groovy|Kotlin|Scala)|(?:Groovy|Kotlin|Scala)Compile|launcherFor|kotlinOptions/;
/** Blocks that always run, for every Java module and for each task that they name. */
const PLAIN_BLOCK = new RegExp(
  '^(?:project\\.)?(?:' +
    [
      'java|kotlin|toolchain|jvmToolchain|java\\.toolchain|android|compileOptions|options|tasks',
      '(?:tasks\\.)?(?:compile\\w*Java|withType\\W+JavaCompile[\\w.:]*\\W*|(?:named|getByName)(?:<\\w+>)?\\(.compile\\w*Java[^)]*\\))(?:\\.(?:configureEach|configure|all))?',
      '(?:extensions\\.)?configure<JavaPlugin\\w+>',
      '(?:plugins|pluginManager)\\.with(?:Type|Id|Plugin)\\W+(?:java|JavaPlugin|JavaBasePlugin)(?:\\.class|::class)?\\W*',
    ].join('|') +
    ')$',
);
const CONDITION = /^(?:if|else|case|for|while)\b|->/;

/** Fixtures are a library that tests use. */
export function isTestSourceSet(name: string): boolean {
  return /(^t|T)est(?!Fixtures)/.test(name);
}

/** What the statements say of the task that compiles this source set. */
export function compilerSettings(
  statements: readonly Applied[],
  sourceSet: string,
  values: Values,
): Pick<Compilation, 'level' | 'isRelease' | 'encoding' | 'options'> {
  const relevant = statements.filter((statement) => concerns(inFull(statement), sourceSet));
  const onOptions = relevant.filter((statement) => /[oO]ptions|[cC]ompile/.test(inFull(statement)));
  const source = assignments(relevant, SOURCE);
  const release = [...assignments(onOptions, RELEASE), ...assignments(relevant, RELEASE_ARGUMENT)];
  // Android's plugin has a default level of its own, and a script that is out of reach may set one.
  const mayBeOverruled = statements.some(({ text, hidesScript }) => text === 'android' || hidesScript);
  const toolchain = assignments(
    relevant.filter((statement) => /[tT]oolchain/.test(inFull(statement))),
    TOOLCHAIN,
  );
  const inOrderOfAuthority = [
    release,
    source.filter(({ isOnTask }) => isOnTask),
    source.filter(({ isOnTask }) => !isOnTask),
    assignments(relevant, TARGET).map((each) => ({ ...each, isSure: false })),
    toolchain.map((each) => ({ ...each, isSure: each.isSure && !mayBeOverruled })),
  ];
  const encodings = possibleValues([assignments(onOptions, ENCODING)], values);
  const argumentLists = relevant.filter(({ text }) => /[cC]ompilerArgs/.test(text));
  return {
    level: lowestLevel(possibleValues(inOrderOfAuthority, values).map(parseLevel)),
    isRelease: release.some(({ isSure }) => isSure),
    encoding: new Set(encodings).size === 1 ? encodings[0] : undefined,
    options: argumentLists.flatMap(({ text }) => stringsIn(text)),
  };
}

function concerns(statement: string, sourceSet: string): boolean {
  const named = [...statement.matchAll(COMPILE_TASK)].map(([, name]) => name?.toLowerCase() || 'main');
  // In a condition, a task's name may as well be that of an exception.
  const isForOthers =
    named.length > 0 && !named.includes(sourceSet.toLowerCase()) && !/\bif\b|\bmatching\b|WithJavac/.test(statement);
  const isForJava = named.length > 0 || ANY_COMPILE_TASK.test(statement);
  return !isForOthers && (isForJava || !OTHER_TOOL.test(statement));
}

function assignments(statements: readonly Applied[], pattern: RegExp): Assignment[] {
  return statements.flatMap((statement) => {
    const match = pattern.exec(statement.text);
    if (!match) return [];
    const place = inFull({ ...statement, text: statement.text.slice(0, match.index) });
    if (/\b(?:def|val|var)\s+$|\bext\.$/.test(place)) return [];
    return {
      expression: match.slice(1).find(Boolean) ?? '',
      isSure:
        statement.isSure && statement.blocks.every((head) => PLAIN_BLOCK.test(head)) && !CONDITION.test(statement.text),
      isOnTask: /\bcompile\w*Java|Compile\b/.test(place),
    };
  });
}

/** The last sure assignment of the highest rank holds, unless a doubtful one of that rank or above does. */
function possibleValues(ranks: readonly Assignment[][], values: Values): (string | undefined)[] {
  const possible: Assignment[] = [];
  for (const rank of ranks) {
    const last = rank.findLast(({ isSure }) => isSure);
    possible.push(...rank.filter((each) => each === last || !each.isSure));
    if (last) return possible.flatMap(({ expression }) => values.of(expression));
  }
  return [undefined, ...possible.flatMap(({ expression }) => values.of(expression))];
}
