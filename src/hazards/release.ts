import { releaseNeededBy, type JavaFile } from '../semantics/index.js';
import { walk } from '../syntax/walk.js';
import { importsLombokVar } from './lombok.js';

const DEFAULT_RELEASE = 8;

/** Whether new text may use what this Java level brought: by the stated level, else by what the file already uses. */
export function allowsRelease(file: JavaFile, release: number): boolean {
  const stated = file.record.release;
  if (stated !== undefined || release <= DEFAULT_RELEASE) return (stated ?? DEFAULT_RELEASE) >= release;
  return file.memo(allowsRelease, undefined, () => releaseInUse(file)) >= release;
}

function releaseInUse(file: JavaFile): number {
  const localsProveNothing = importsLombokVar(file);
  let release = DEFAULT_RELEASE;
  file.openAll();
  walk(file.unit, (node) => {
    if (node.kind === 'LocalDeclaration' && localsProveNothing) return;
    release = Math.max(release, releaseNeededBy(node));
  });
  return release;
}
