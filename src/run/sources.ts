import { realpathSync } from 'node:fs';
import { SettingsError, type SourceInput } from '../engine/model.js';
import { decode, type Decoded, decodeLeniently } from '../files/encoding.js';
import { FileError } from '../files/errors.js';
import { generatorMarkOf, packageOf } from '../files/head.js';
import { filesIn, Layout } from '../files/layout.js';
import { isInside } from '../files/paths.js';
import { readSource } from '../files/read.js';
import type { PassOverReason, SelectedFile, Selection } from '../files/select.js';
import type { Plan } from './plan.js';

/** What is remembered of a source once the engine has its text. */
export type ReadSource = Omit<SourceInput, 'utf8'> & { encoding: string };

/** Reads the selected files and those around them, one at a time. */
export class SourceReader {
  readonly records = new Map<string, ReadSource>();
  readonly passedOver: { path: string; reason: PassOverReason }[] = [];
  readonly unreadable: Selection['unreadable'];
  private readonly layout = new Layout();

  constructor(
    private readonly plan: Plan,
    private readonly selection: Selection,
  ) {
    this.unreadable = [...selection.unreadable];
  }

  /** Each source's bytes are good only until the next is asked for. */
  *read(): Generator<SourceInput> {
    const sourcePath = this.plan.sourcePath.map((folder) => realpathSync.native(folder));
    for (const file of this.selection.files) {
      const isReference = !file.isNamed && sourcePath.some((folder) => isInside(folder, file.path));
      const source = this.readSelected(isReference ? { ...file, passedOver: 'excluded' } : file);
      if (!source) continue;
      this.layout.markSelected(source, source.packageName);
      yield source;
    }
    const visited = this.selection.walked;
    yield* this.readAll(this.layout.surroundings(visited));
    for (const folder of sourcePath) yield* this.readAll(filesIn(folder, visited));
  }

  private *readAll(paths: Iterable<string>): Generator<SourceInput> {
    for (const path of paths) {
      const source = this.records.has(path) ? undefined : this.readForContext(path);
      if (source) yield source;
    }
  }

  private readSelected({ path, isNamed, passedOver }: SelectedFile): SourceInput | undefined {
    if (passedOver) {
      this.passedOver.push({ path, reason: passedOver });
      return this.readForContext(path);
    }
    try {
      const bytes = readSource(path);
      const lenient = decodeLeniently(bytes, this.plan.encoding);
      const mark = isNamed || this.plan.heededMarks.length === 0 ? undefined : generatorMarkOf(lenient.utf8);
      if (mark && this.plan.heededMarks.includes(mark)) {
        this.passedOver.push({ path, reason: 'generated' });
        return this.record(path, lenient, false);
      }
      return this.record(path, decode(bytes, this.plan.encoding), true);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.unreadable.push({ path, message: error.message });
      return this.readForContext(path);
    }
  }

  private readForContext(path: string): SourceInput | undefined {
    try {
      return this.record(path, decodeLeniently(readSource(path), this.plan.encoding), false);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (this.plan.settings.closedWorld)
        throw new SettingsError(`${path}: ${error.message} --closed-world needs every source.`);
      // Its types are then unknown, which holds back the edits that depend on them.
      return undefined;
    }
  }

  private record(path: string, { utf8, encoding }: Decoded, editable: boolean): SourceInput {
    const packageName = packageOf(utf8);
    const { root, module, release: stated } = this.layout.placeOf(path, packageName);
    const release = this.plan.release ?? stated;
    this.records.set(path, { path, packageName, root, module, editable, release, encoding });
    return { path, packageName, root, module, editable, release, utf8 };
  }
}
