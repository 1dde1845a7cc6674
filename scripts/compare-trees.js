// Compares our tree of every Java file under a folder with javac's, and prints where they differ. Needs JDK 25.

import { join } from 'node:path';
import { compareWithJavac } from '../test/syntax/tree-facts.js';
import { filesIn } from './lib/folders.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node scripts/compare-trees.js FOLDER');
  process.exit(2);
}

const paths = filesIn(folder, '.java').map((name) => join(folder, name));

let total = 0;
let differing = 0;
for await (const { path, facts, onlyJavac, onlyOurs } of compareWithJavac(paths)) {
  total += facts;
  if (onlyJavac.length + onlyOurs.length === 0) continue;
  differing++;
  console.log(
    `${path}\n  only javac: ${onlyJavac.slice(0, 5).join(', ')}\n  only ours: ${onlyOurs.slice(0, 5).join(', ')}`,
  );
}
console.log(`${paths.length} files, ${total} facts, ${differing} files differ`);
process.exitCode = differing > 0 ? 1 : 0;
