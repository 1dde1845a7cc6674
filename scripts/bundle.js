// Joins the built modules of the command, and those of a worker thread, since Node takes long to load hundreds of files.
// Rollup keeps `const`, which V8 folds into optimized code only within one module.

import { rmSync } from 'node:fs';
import { isAbsolute, posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';

const inDist = (path) => fileURLToPath(new URL(`../dist/${path}`, import.meta.url));
const BUNDLE = inDist('bundle');

/** A module finds data files from the place where it was built. */
const keepModuleUrls = {
  name: 'keep-module-urls',
  resolveImportMeta(property, { moduleId }) {
    const path = relative(BUNDLE, moduleId).split(sep).join(posix.sep);
    return property === 'url' ? `new URL(${JSON.stringify(path)}, import.meta.url).href` : null;
  },
};

rmSync(BUNDLE, { recursive: true, force: true });
for (const entry of ['src/cli/main.js', 'src/engine/worker.js']) {
  const bundle = await rollup({
    input: inDist(entry),
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    plugins: [keepModuleUrls],
    onwarn(warning) {
      // The language's definitions are recursive, and so are the modules that hold them.
      if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
    },
  });
  await bundle.write({ dir: BUNDLE, hoistTransitiveImports: false });
  await bundle.close();
}
