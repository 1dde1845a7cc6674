// The shape of a transform, and text edits: the entry point for transforms.

export * from './declarations.js';
export * from './edit.js';
export * from './imports.js';
export * from './layout.js';
export * from './modifiers.js';
export * from './name-rules.js';
export * from './statements.js';
export * from './style.js';
export * from './transform.js';
