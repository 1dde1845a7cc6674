import { CALLED, type Library } from './library.js';

/** It generates plain calls, and only for what asks to be injected. */
export const DAGGER: Library = { annotations: { 'dagger.*': CALLED } };
