import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer may import. See docs/architecture.md. */
const LAYERS = {
  syntax: [],
  classpath: ['syntax'],
  semantics: ['syntax'],
  edits: ['semantics', 'syntax'],
  transforms: ['edits', 'semantics', 'syntax'],
  engine: ['transforms', 'edits', 'semantics', 'classpath', 'syntax'],
  files: [],
  run: ['engine', 'files', 'edits'],
  cli: ['run', 'engine', 'files', 'edits', 'syntax'],
};
const WITHOUT_IO = ['semantics', 'edits', 'transforms'];

function layerRules(layer) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !LAYERS[layer].includes(other));
  const patterns = [{ regex: `^\\..*/(${forbidden.join('|')})/`, message: `${layer}/ may not import this layer.` }];
  if (layer !== 'syntax')
    patterns.push({ regex: '^(java-parser|chevrotain)', message: 'Only syntax/ knows the parser.' });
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
