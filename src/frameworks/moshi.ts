import { FILLS, WRITES, type Library } from './library.js';

export const MOSHI: Library = {
  calls: { 'com.squareup.moshi.*': { fromJson: WRITES, '*': FILLS } },
};

export const MOSHI_SETTINGS = { ignored: { marks: /^Json$/, elements: /^ignore$/ } };

/** The methods that give an adapter for the same class as their receiver. */
export const ADAPTER_WRAPPERS = /^(nullSafe|nonNull|lenient|failOnUnknown)$/;
