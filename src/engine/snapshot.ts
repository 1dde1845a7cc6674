import { basename } from 'node:path';
import type { SourceRecord } from '../semantics/project/sources.js';
import type { SourceInput } from './model.js';

/** Every source as it was read, in memory that all threads share. */
export interface Snapshot {
  chunks: SharedArrayBuffer[];
  /** The `StoredSource` list, as JSON. */
  table: SharedArrayBuffer;
}

export interface StoredSource extends SourceRecord {
  isOther?: true;
  chunk: number;
  start: number;
  end: number;
}

const CHUNK_BYTES = 16 << 20;

export function takeSnapshot(inputs: Iterable<SourceInput>): { snapshot: Snapshot; stored: StoredSource[] } {
  const chunks: SharedArrayBuffer[] = [];
  const stored: StoredSource[] = [];
  let current = new Uint8Array(new SharedArrayBuffer(0));
  let used = 0;
  for (const { utf8, ...record } of inputs) {
    if (used + utf8.length >= current.length) {
      current = new Uint8Array(new SharedArrayBuffer(Math.max(CHUNK_BYTES, utf8.length + 1)));
      chunks.push(current.buffer);
      used = 0;
    }
    current.set(utf8, used);
    const baseName = basename(record.path, '.java');
    const place = { chunk: chunks.length - 1, start: used, end: used + utf8.length };
    stored.push({ ...record, baseName, ...place });
    // A zero byte parts the files, so that no search matches across two.
    used += utf8.length + 1;
  }
  const json = Buffer.from(JSON.stringify(stored));
  const table = new SharedArrayBuffer(json.length);
  new Uint8Array(table).set(json);
  return { snapshot: { chunks, table }, stored };
}
