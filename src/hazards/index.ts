// What an edit can disturb: the entry point for transforms.

export * from './captures.js';
export * from './casts.js';
export * from './class-initialization.js';
export * from './constants/constant-uses.js';
export * from './effects.js';
export * from './exposure/annotations.js';
export * from './exposure/obstacles.js';
export * from './exposure/other-languages.js';
export * from './exposure/reflective-names.js';
export * from './exposure/writers.js';
export * from './intent/benchmarks.js';
export * from './intent/stated-intent.js';
export * from './lombok.js';
export * from './native-code.js';
export * from './obstacle.js';
export * from './quiet/index.js';
export * from './release.js';
export * from './serialization.js';
export * from './warnings.js';
