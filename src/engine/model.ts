import type { Edit } from '../edits/edit.js';
import type { StyleRules } from '../semantics/project/style-rules.js';

export interface SourceInput {
  /** Absolute. */
  path: string;
  /** The decoded text as UTF-8. A byte-order mark stays, as U+FEFF. */
  utf8: Uint8Array;
  /** Empty for the unnamed package. */
  packageName: string;
  /** The folder that the package's folders start in. */
  root: string;
  /** The folder of the build module. Where two files declare one class, the nearer wins. */
  module: string;
  /** False for a file that is only read for types and uses. */
  editable: boolean;
  /** The Java level from `--release` or a build file. */
  release?: number;
  style?: StyleRules;
  /** Not Java: a resource, or code in another language. These come after all the Java sources. */
  isOther?: true;
}

export function otherInput(path: string, utf8: Uint8Array): SourceInput {
  return { path, utf8, packageName: '', root: '', module: '', editable: false, isOther: true };
}

export interface Settings {
  /** Names of built-in transforms and absolute paths of the user's own, in any order. */
  transforms: readonly string[];
  /** By transform name. */
  transformOptions: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  unsafe: boolean;
  closedWorld: boolean;
  /** Absolute paths of jars and class folders, with wildcards and `@file` already expanded. */
  classpath: readonly string[];
  /** The class path of each compilation that the build has. Where two of them differ on a class, it is unknown. */
  buildClasspaths?: readonly (readonly string[])[];
  /** Qualified names, or prefixes that end in `.*`. They extend and overrule the built-in lists. */
  annotations: { harmless: readonly string[]; blocking: readonly string[] };
  /** At most this many threads. */
  jobs: number;
  /** Off, every body is parsed and examined. The findings are the same. */
  shortcuts: boolean;
}

/** Both count from 1; the column counts UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

export type Outcome = 'safe' | 'unsafe' | 'skipped';

export interface Reason {
  code: string;
  /** One plain sentence. */
  message: string;
  /** Where the cause lies, which may be in another file. */
  path: string;
  line: number;
  /** What the sentence is about, such as an annotation's name. */
  detail?: string;
  /** The type that could not be found, where that is the cause. */
  missingType?: string;
}

/** Where another file uses what a report lists. */
export interface Use {
  path: string;
  line: number;
  /** The folder of the file's build module. */
  module: string;
}

/** Positions and edits refer to the file as it was read. */
export interface Finding extends Position {
  transform: string;
  /** The name of the field, parameter, method or class. */
  subject: string;
  /** What the edit does or would do: "Add `final` to field `names`". */
  message: string;
  outcome: Outcome;
  /** Whether the edits are part of the file's `after`. */
  applied: boolean;
  /** Present unless the outcome is safe. */
  reason?: Reason;
  note?: string;
  /** Only in reports. */
  uses?: Use[];
  /** Empty unless applied. Members of the file's `edits`; findings can share one, such as an import. */
  edits: Edit[];
}

export interface Change {
  before: string;
  after: string;
  /** In text order. They turn `before` into `after`. */
  edits: Edit[];
}

export interface FileProblem {
  /** 'syntax' and 'limit' lie in the input, 'transform' in a user's transform, 'internal' in finalist. */
  kind: 'syntax' | 'limit' | 'transform' | 'internal';
  message: string;
  place?: Position & { lineText: string };
}

export interface FileResult {
  path: string;
  /** In text order. */
  findings: Finding[];
  /** Absent when nothing changes. */
  change?: Change;
  /** With a problem there are no findings and no change. */
  problem?: FileProblem;
  /** Types that could not be found and so held an edit back or left a use unchecked. */
  missingTypes: string[];
}

/** What a reviewer has decided about one file, by the keys of its findings. */
export interface Choices {
  declined?: readonly string[];
  /** The names that new variables are to have. One that is not free is passed over. */
  names?: Readonly<Record<string, string>>;
  /** Whether to find out which edits are independent, which takes many runs. Otherwise they are one group. */
  isGrouped?: boolean;
}

export interface KeyedFinding extends Finding {
  /** The same for one candidate, whatever the choices. */
  key: string;
  /** The names of the classes and methods around it. */
  scope: string;
  /** The name of the variable that the edit declares, if it can have another. */
  newName?: string;
}

/** A file's text after one turn of a transform. Each compiles. */
export interface Turn {
  transform: string;
  text: string;
}

/** A file analysed once more, under a reviewer's choices. */
export interface Rework extends FileResult {
  findings: KeyedFinding[];
  /** The applied findings, by index, grouped so that any set of groups can be applied without the others. */
  groups: number[][];
  turns: Turn[];
}

export interface Session {
  /** One result for each editable source, in the order given. Later files are analysed in the meantime. */
  results(): AsyncIterable<FileResult>;
  /** Groups the applied findings, by index, so that any set of groups can be applied without the others. */
  split(path: string): Promise<number[][]>;
  rework(path: string, choices: Choices): Promise<Rework>;
  close(): Promise<void>;
}

export interface TransformInfo {
  name: string;
  summary: string;
  isDefault: boolean;
  /** A report only lists what it finds. */
  isReport: boolean;
  /** Each reason code with its sentence. */
  reasons: Readonly<Record<string, string>>;
  /** Each option with its default. */
  options: Readonly<Record<string, unknown>>;
}

/** The settings cannot work. The message is for the user. */
export class SettingsError extends Error {}
