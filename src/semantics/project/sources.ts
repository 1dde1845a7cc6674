import type { StyleRules } from './style-rules.js';

/** One source file of the project, before anything is known of its contents. */
export interface SourceRecord {
  path: string;
  /** The file's name without `.java`. */
  baseName: string;
  packageName: string;
  root: string;
  module: string;
  editable: boolean;
  release?: number;
  style?: StyleRules;
}

/** A snapshot of the project's text. The searches may name too many files, but never too few. */
export interface Sources {
  readonly records: readonly SourceRecord[];
  /** The project's resources and code in other languages. Only `textOf` takes them. */
  readonly others: readonly SourceRecord[];
  inPackage(packageName: string): readonly SourceRecord[];
  textOf(record: SourceRecord): string;
  /** The text with names as javac reads them (JLS 3.3, 3.8). Its offsets are not the file's. */
  spelledOut(record: SourceRecord): string;
  /** The files whose text has this fragment. */
  containing(fragment: string): readonly SourceRecord[];
  /** The files in which this fragment is part of one of these words. It takes one search, however many they are. */
  withWordAround(fragment: string, words: readonly string[]): readonly SourceRecord[];
  /** The files that may contain this identifier. */
  withWord(word: string): readonly SourceRecord[];
  /** The files that may contain a string literal that holds just this identifier. */
  withString(word: string): readonly SourceRecord[];
}
