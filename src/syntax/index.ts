// The tree: the entry point for transforms.

export type * from './ast.js';
export * from './flags.js';
export * from './walk.js';
