import type { ClassSymbol } from '../semantics/index.js';
import { Flag } from '../syntax/flags.js';
import { obstacle, unsafe, type Obstacles } from './obstacle.js';

export const NATIVE_REASONS = {
  'native-code': unsafe('The class has native methods, and their code may use this member.'),
};

export function* nativeAccess({ file, summary }: ClassSymbol): Obstacles<typeof NATIVE_REASONS> {
  const method = file?.memo(
    nativeAccess,
    summary,
    () => summary.methods.find(({ flags }) => flags & Flag.native)?.declaration,
  );
  if (file && method) yield obstacle('native-code', file, method);
}
