import type { CompiledType } from '../syntax/summary.js';

/** One entry of the class path. */
export interface ClassSource {
  readonly path: string;
  /** Whether class files lie directly in the package. */
  hasPackage(packageName: string): boolean;
  find(binaryName: string): CompiledType | undefined;
  /** The paths that this entry adds to the class path, right after itself. */
  linkedPaths(): string[];
}
