import { FILLS, WRITES, type Library } from './library.js';

export const MOSHI: Library = {
  calls: { 'com.squareup.moshi.*': { fromJson: WRITES, '*': FILLS } },
};
