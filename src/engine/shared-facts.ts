import { types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import type { Exchange } from '../semantics/project/project.js';
import type { SourceRecord, Sources } from '../semantics/project/sources.js';
import type { Board } from './shared-board.js';

/** Stops the analysis of a file, which is better begun again later than left waiting. */
export class FactPending extends Error {}

/** Lets the threads of a session divide the project-wide facts between them. */
export class SharedFacts implements Exchange {
  /** Whether to throw `FactPending` rather than wait. */
  mayPostpone = false;
  private jobsUnderWay = 0;
  private byPath?: Map<string, SourceRecord>;

  constructor(
    private readonly board: Board,
    private readonly sources: Sources,
  ) {}

  gather<Part>(name: string, jobs: readonly (() => Part)[]): Part[] {
    // It does every job that is still free before it waits for any.
    const own = jobs.map((job, index) => this.doIfFree(`${name} ${index}`, job));
    // One part of many is soon done, and a job that others wait for must not be broken off.
    const isWorthLeaving = jobs.length === 1 && this.jobsUnderWay === 0;
    if (this.mayPostpone && isWorthLeaving && this.board.isPending(`${name} 0`)) throw new FactPending();
    return jobs.map((job, index) => (own[index] ?? this.receive<Part>(`${name} ${index}`) ?? { part: job() }).part);
  }

  private doIfFree<Part>(key: string, job: () => Part): { part: Part } | undefined {
    if (!this.board.claim(key)) return undefined;
    let bytes: Uint8Array | undefined;
    this.jobsUnderWay++;
    try {
      const part = job();
      bytes = serialize(part);
      return { part };
    } finally {
      this.jobsUnderWay--;
      this.board.post(key, bytes);
    }
  }

  private receive<Part>(key: string): { part: Part } | undefined {
    const bytes = this.board.waitFor(key);
    return bytes && { part: this.withOwnRecords(deserialize(bytes)) as Part };
  }

  /** Records are compared by identity, so each copy gives way to this thread's own. */
  private withOwnRecords(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const convert = (each: unknown): unknown => this.withOwnRecords(each);
    if (Array.isArray(value)) return value.map(convert);
    if (types.isSet(value)) return new Set([...value].map(convert));
    if (types.isMap(value)) return new Map([...value].map(([key, each]) => [convert(key), convert(each)]));
    if (!('path' in value && 'baseName' in value))
      return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, convert(each)]));
    this.byPath ??= new Map([...this.sources.records, ...this.sources.others].map((record) => [record.path, record]));
    return this.byPath.get(String(value.path));
  }
}
