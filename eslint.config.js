import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer may import. See docs/architecture.md. */
const LAYERS = {
  syntax: [],
  classpath: ['syntax'],
  semantics: ['syntax'],
  frameworks: [],
  hazards: ['frameworks', 'semantics', 'syntax'],
  edits: ['hazards', 'semantics', 'syntax'],
  transforms: ['edits', 'hazards', 'semantics', 'syntax'],
  engine: ['transforms', 'edits', 'hazards', 'frameworks', 'semantics', 'classpath', 'syntax'],
  files: [],
  build: ['files', 'semantics'],
  run: ['engine', 'build', 'files', 'edits', 'syntax'],
  cli: ['run', 'engine', 'build', 'files', 'edits', 'syntax'],
};
const WITHOUT_IO = ['semantics', 'frameworks', 'hazards', 'edits', 'transforms'];

function layerRules(layer) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !LAYERS[layer].includes(other));
  const patterns = [{ regex: `^\\..*/(${forbidden.join('|')})/`, message: `${layer}/ may not import this layer.` }];
  if (layer !== 'syntax')
    patterns.push({ regex: '^(java-parser|chevrotain)', message: 'Only syntax/ knows the parser.' });
  if (layer === 'transforms')
    patterns.push({ regex: '/src/\\w+/(?!index\\.js$)', message: "Import from the layer's index.js." });
  if (WITHOUT_IO.includes(layer)) patterns.push({ regex: '^node:', message: `${layer}/ does no I/O.` });
  return {
    files: [layer === 'transforms' ? 'transforms/**' : `src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**', '**/*.test.js'], languageOptions: { globals: globals.jest } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.keys(LAYERS).map(layerRules),
);
