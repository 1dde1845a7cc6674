import { FILLS, MAPPED, READS, WRITES, type Library } from './library.js';

export const GSON: Library = {
  annotations: { 'com.google.gson.annotations.*': MAPPED },
  calls: { 'com.google.gson.*': { 'fromJson deserialize': WRITES, 'toJson toJsonTree serialize': READS, '*': FILLS } },
};
