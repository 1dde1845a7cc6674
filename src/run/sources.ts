import { isUtf8 } from 'node:buffer';
import { realpathSync } from 'node:fs';
import { classpathsOf } from '../build/classpaths.js';
import { BuildProject } from '../build/project.js';
import { Styles } from '../build/style/index.js';
import { everyFileIn, filesIn, Surroundings } from '../build/surroundings.js';
import { otherInput, SettingsError, type SourceInput } from '../engine/model.js';
import { decode, type Decoded, decodeLeniently, survives } from '../files/encoding.js';
import { FileError } from '../files/errors.js';
import { generatorMarkOf, packageOf } from '../files/head.js';
import { otherFilesIn } from '../files/other-files.js';
import { isCatchAll, isInside } from '../files/paths.js';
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
  /** Filled once every source is read. */
  readonly classpaths: string[][] = [];
  private readonly surroundings: Surroundings;
  private readonly styles = new Styles();

  constructor(
    private readonly plan: Plan,
    private readonly selection: Selection,
    readonly project = new BuildProject(),
  ) {
    this.surroundings = new Surroundings(project);
    this.unreadable = [...selection.unreadable];
  }

  /** Each source's bytes are good only until the next is asked for. */
  *read(): Generator<SourceInput> {
    const sourcePath = this.plan.sourcePath.map((folder) => realpathSync.native(folder));
    for (const file of this.selection.files) {
      const isReference = !file.isNamed && sourcePath.some((folder) => isInside(folder, file.path));
      const source = this.readSelected(isReference ? { ...file, passedOver: 'excluded' } : file);
      if (!source) continue;
      this.surroundings.markSelected(source, source.packageName);
      yield source;
    }
    const visited = this.selection.walked;
    yield* this.readAll(this.surroundings.files(visited));
    for (const folder of sourcePath) yield* this.readAll(filesIn(folder, visited));
    for (const repository of this.wholeRepositories()) yield* this.readAll(everyFileIn(repository));
    for (const classpath of classpathsOf(this.project, this.records.values())) this.classpaths.push(classpath);
    const folders = [...this.projectFolders().filter((folder) => !isCatchAll(folder)), ...sourcePath];
    for (const { path, bytes } of otherFilesIn(folders)) yield otherInput(path, bytes);
  }

  /** Of the build's files that could not be used, once every source is read. */
  warnings(): string[] {
    const styles = [...this.styles.unreadable].map(
      ([path, cause]) => `${path}: ${cause} Its style rules are not used.`,
    );
    return [...this.project.warnings, ...styles];
  }

  /** The folders that belong to the project, once the selected files are read. They can nest. */
  projectFolders(): string[] {
    return [...new Set([...this.surroundings.modules(), ...this.wholeRepositories()])];
  }

  /** A closed world must not rest on our reading of the build. */
  private wholeRepositories(): string[] {
    return this.plan.settings.closedWorld ? this.surroundings.repositories() : [];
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
      const encoding = this.encodingOf(path, bytes);
      const lenient = decodeLeniently(bytes, encoding);
      const mark = isNamed || this.plan.heededMarks.length === 0 ? undefined : generatorMarkOf(lenient.utf8);
      if (mark && this.plan.heededMarks.includes(mark)) {
        this.passedOver.push({ path, reason: 'generated' });
        return this.record(path, lenient, false);
      }
      return this.record(path, decode(bytes, encoding), true);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.unreadable.push({ path, message: error.message });
      return this.readForContext(path);
    }
  }

  private readForContext(path: string): SourceInput | undefined {
    try {
      const bytes = readSource(path);
      return this.record(path, decodeLeniently(bytes, this.encodingOf(path, bytes)), false);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (this.plan.settings.closedWorld)
        throw new SettingsError(`${path}: ${error.message} --closed-world needs every source.`);
      // Its types are then unknown, which holds back the edits that depend on them.
      return undefined;
    }
  }

  /** A UTF-8 file that cannot be in the build's encoding was saved by an editor that did not know it. */
  private encodingOf(path: string, bytes: Buffer): string | undefined {
    if (this.plan.encoding !== undefined) return this.plan.encoding;
    const stated = this.project.encodingOf(path);
    return stated !== undefined && isUtf8(bytes) && !survives(bytes, stated) ? undefined : stated;
  }

  private record(path: string, { utf8, encoding }: Decoded, editable: boolean): SourceInput {
    const packageName = packageOf(utf8);
    const { root, module, build, release: stated } = this.project.placeOf(path, packageName);
    const release = this.plan.release ?? stated;
    const style = editable ? this.styles.of(path, build, module) : undefined;
    const source = { path, packageName, root, module, editable, release, style };
    this.records.set(path, { ...source, encoding });
    return { ...source, utf8 };
  }
}
