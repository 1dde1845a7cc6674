import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../__fixtures__', import.meta.url));

function readJava(folder) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return Object.fromEntries(
    paths
      .filter((path) => path.endsWith('.java'))
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]),
  );
}

/**
 * Each folder `__fixtures__/<group>/<case>`. Its `case.json` holds the options, and may hold:
 * `why`, a comment; `prints`, the output afterwards where it is meant to differ;
 * `compiles: false`, where types are missing on purpose. Its `hidden/` folder is a library that only javac sees.
 */
export const FIXTURES = readdirSync(ROOT).flatMap((group) =>
  readdirSync(join(ROOT, group)).map((name) => {
    const folder = join(ROOT, group, name);
    const { why, prints, compiles = true, ...options } = JSON.parse(readFileSync(join(folder, 'case.json'), 'utf8'));
    const input = readJava(join(folder, 'input'));
    const output = { ...input, ...readJava(join(folder, 'output')) };
    const hidden = readJava(join(folder, 'hidden'));
    return { name: `${group}/${name}`, folder, why, options, prints, compiles, input, output, hidden };
  }),
);

/** The findings that the engine's own check dropped. A built-in transform must have none. */
export const caughtByNet = (results) =>
  results.flatMap(({ findings }) => findings).filter(({ reason }) => reason?.code === 'changes-meaning');
