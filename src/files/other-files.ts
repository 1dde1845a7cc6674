import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf } from './paths.js';
import { holdsNoSources, isOutputFolder } from './walk.js';

/** Code in other JVM languages, and the resources that frameworks read. Gradle's scripts are neither. */
const OTHER_FILE = /(?<!\.gradle)\.(kts?|groovy|gsp|scala|aj|jsp[fx]?|tagx?|f?xml|xmi|properties|ya?ml|json|conf)$/;

/** A larger one is data. docs/files.md states the limit. */
const MAX_BYTES = 2 << 20;

/** The files beneath these folders that can say what becomes of a Java class. Links are not followed. */
export function* otherFilesIn(
  folders: Iterable<string>,
  visited = new Set<string>(),
): Generator<{ path: string; bytes: Buffer }> {
  for (const folder of folders) {
    if (visited.size === visited.add(folder).size) continue;
    for (const entry of entriesOf(folder)) {
      if (holdsNoSources(entry.name)) continue;
      if (entry.isDirectory()) {
        const path = join(folder, entry.name);
        if (!isOutputFolder(path)) yield* otherFilesIn([path], visited);
      } else if (entry.isFile() && OTHER_FILE.test(entry.name)) yield* read(join(folder, entry.name));
    }
  }
}

function read(path: string): { path: string; bytes: Buffer }[] {
  try {
    return statSync(path).size > MAX_BYTES ? [] : [{ path, bytes: readFileSync(path) }];
  } catch {
    return [];
  }
}
