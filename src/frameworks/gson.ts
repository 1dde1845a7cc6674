import { FILLS, MAPPED, READS, WRITES, type Library } from './library.js';

export const GSON: Library = {
  annotations: { 'com.google.gson.annotations.*': MAPPED },
  calls: { 'com.google.gson.*': { 'fromJson deserialize': WRITES, 'toJson toJsonTree serialize': READS, '*': FILLS } },
};

export const GSON_MARKS = { converter: /^JsonAdapter$/, exposed: /^Expose$/ };

/** The generic types through which a project reads a class with code of its own. Moshi's is among them. */
export const GSON_READERS = /JsonDeserializer|(?:extends|new)\s+(?:Type|Json)Adapter/;
