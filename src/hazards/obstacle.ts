import type { JavaFile, Place } from '../semantics/index.js';
import type { Node } from '../syntax/ast.js';

/** What an obstacle means for an edit: 'unsafe' still compiles, 'skipped' may not. */
export interface ReasonText {
  outcome: 'unsafe' | 'skipped';
  /** One plain sentence. `{}` stands for the obstacle's detail. */
  message: string;
}

/** Something that speaks against an edit. */
export interface Obstacle<Code extends string = string> {
  code: Code;
  place: Place;
  detail?: string;
  /** A type that could not be found, where that is the cause. */
  missing?: string;
}

/** The obstacles whose codes are the keys of a table of reasons. They are produced as they are asked for. */
export type Obstacles<Reasons> = Iterable<Obstacle<keyof Reasons & string>>;

export function unsafe(message: string): ReasonText {
  return { outcome: 'unsafe', message };
}

export function skipped(message: string): ReasonText {
  return { outcome: 'skipped', message };
}

export function obstacle<Code extends string>(code: Code, file: JavaFile, node: Node, detail?: string): Obstacle<Code> {
  return { code, place: file.at(node), detail };
}
