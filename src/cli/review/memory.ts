import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import type { KeyedFinding } from '../../engine/model.js';
import { causeOf, errorCode } from '../../files/errors.js';
import { git } from '../../files/git.js';
import { entriesOf, relativeWithSlashes } from '../../files/paths.js';
import { saveFile } from '../../files/write.js';
import { Repository } from '../git/repository.js';
import { type History, isCurrent } from '../history.js';

const FORMAT_VERSION = 1;

/** What reviews have left behind about one source file. */
export interface Entry {
  /** One fingerprint for each declined edit. Equal edits have equal ones. */
  declined: readonly string[];
  /** The edits that were written, for as long as they are not committed. */
  history?: History;
}

const EMPTY: Entry = { declined: [] };

/** Names an edit by what it is about, so that moving its line or changing other lines does not matter. */
export function fingerprintOf({ transform, scope, subject }: KeyedFinding, line: string): string {
  return digest(JSON.stringify([transform, scope, subject, line.replace(/\s+/g, '')]));
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

/** What lets a review resume: one small file for each source, so that saving an answer cannot harm the others. */
export class Memory {
  private readonly folder: string;
  private readonly repository: Repository | undefined;
  private readonly saved: Set<string>;
  private readonly entries = new Map<string, Entry>();
  /** Sources whose entries a later finalist wrote. */
  private readonly tooNew = new Set<string>();
  private uncommitted: ReadonlyMap<string, string> | undefined;
  private hasFailed = false;

  constructor(
    start: string,
    private readonly warn: (text: string) => void,
  ) {
    const { ok, stdout } = git(start, ['rev-parse', '--is-inside-work-tree', '--absolute-git-dir']);
    const gitFolder = ok ? /^true\n([^]*)\n$/.exec(stdout)?.[1] : undefined;
    this.repository = gitFolder === undefined ? undefined : Repository.around(start, 'A review');
    this.folder = join(gitFolder ?? stateFolder(), 'finalist', 'review');
    this.saved = new Set(entriesOf(this.folder).map(({ name }) => name));
  }

  /** Outside a repository nothing can be committed. */
  get keepsHistory(): boolean {
    return this.repository !== undefined;
  }

  get(path: string): Entry {
    const known = this.entries.get(path);
    if (known || !this.saved.has(this.fileNameOf(path))) return known ?? EMPTY;
    const entry = this.read(path);
    this.entries.set(path, entry);
    if (entry.history && !this.isPending(entry.history)) this.set(path, { declined: entry.declined });
    return this.get(path);
  }

  /** If it cannot be saved, it still holds for this run. */
  set(path: string, entry: Entry): void {
    this.entries.set(path, entry);
    if (this.tooNew.has(path)) return;
    const { declined, history } = entry;
    const file = join(this.folder, this.fileNameOf(path));
    try {
      if (declined.length === 0 && !history) return rmSync(file, { force: true });
      mkdirSync(this.folder, { recursive: true });
      const stored = { version: FORMAT_VERSION, path: this.nameOf(path), declined, history: history && pack(history) };
      saveFile(file, `${JSON.stringify(stored)}\n`);
    } catch (error) {
      if (!this.hasFailed)
        this.warn(`Cannot save your answers in ${this.folder}: ${causeOf(error)}. The next review may ask again.`);
      this.hasFailed = true;
    }
  }

  private read(path: string): Entry {
    const file = join(this.folder, this.fileNameOf(path));
    try {
      const { version, declined, history } = JSON.parse(readFileSync(file, 'utf8')) as Record<string, unknown>;
      if (typeof version === 'number' && version > FORMAT_VERSION) {
        this.tooNew.add(path);
        throw new Error(`it has version ${version}, which needs a newer finalist`);
      }
      if (version !== FORMAT_VERSION || !Array.isArray(declined)) throw new SyntaxError();
      return {
        declined: declined.map(String),
        history: typeof history === 'string' ? unpack(path, history) : undefined,
      };
    } catch (error) {
      const isDamaged = !this.tooNew.has(path) && !/^E[A-Z]+$/.test(errorCode(error) ?? '');
      this.warn(
        `Cannot read ${file}: ${isDamaged ? 'it is damaged' : causeOf(error)}. You are asked again about ${this.nameOf(path)}.`,
      );
      return EMPTY;
    }
  }

  private isPending(history: History): boolean {
    this.uncommitted ??= this.repository?.status();
    return this.uncommitted?.has(history.path) === true && isCurrent(history);
  }

  /** A repository can be moved, and takes its memory along. */
  private nameOf(path: string): string {
    return this.repository ? relativeWithSlashes(this.repository.top, path) : path;
  }

  private fileNameOf(path: string): string {
    return `${digest(this.nameOf(path))}.json`;
  }
}

function stateFolder(): string {
  return process.env['XDG_STATE_HOME'] || process.env['LOCALAPPDATA'] || join(homedir(), '.local', 'state');
}

/** The texts are nearly the same, so together they shrink to a fraction of one. */
function pack({ encoding, before, turns }: History): string {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 4 };
  return brotliCompressSync(JSON.stringify({ encoding, before, turns }), { params }).toString('base64');
}

function unpack(path: string, packed: string): History {
  return { ...(JSON.parse(brotliDecompressSync(Buffer.from(packed, 'base64')).toString()) as History), path };
}
