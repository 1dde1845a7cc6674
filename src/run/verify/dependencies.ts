import { basename } from 'node:path';
import { commonFolder, isInside } from '../../files/paths.js';
import type { ReadSource } from '../sources.js';
import type { Unit } from './units.js';

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const WORD = /[\w$\x80-\uffff]+/g;

/** Which units use which, told from the names of classes in their text. That works for every kind of build. */
export class Dependencies {
  /** By simple name, then by package. */
  private readonly declarers = new Map<string, Map<string, Unit[]>>();
  private readonly direct = new Map<Unit, Set<Unit>>();
  private readonly transitive = new Map<Unit, Set<Unit>>();

  constructor(
    private readonly units: readonly Unit[],
    private readonly textOf: (source: ReadSource) => string,
  ) {
    for (const unit of units) {
      for (const { path, packageName } of unit.sources) {
        const name = basename(path, '.java');
        const byPackage = this.declarers.get(name) ?? new Map<string, Unit[]>();
        this.declarers.set(name, byPackage.set(packageName, [...(byPackage.get(packageName) ?? []), unit]));
      }
    }
  }

  /** All the others that it needs, the nearest first. */
  of(unit: Unit): ReadonlySet<Unit> {
    let reached = this.transitive.get(unit);
    if (!reached) {
      reached = new Set([unit]);
      for (const each of reached) for (const next of this.directlyOf(each)) reached.add(next);
      reached.delete(unit);
      this.transitive.set(unit, reached);
    }
    return reached;
  }

  private directlyOf(unit: Unit): Set<Unit> {
    let used = this.direct.get(unit);
    if (!used) this.direct.set(unit, (used = this.findUsedBy(unit)));
    return used;
  }

  private findUsedBy(unit: Unit): Set<Unit> {
    const visible = this.units.filter((other) => other !== unit && canSee(unit, other));
    visible.sort((a, b) => nearness(unit, b) - nearness(unit, a));
    // A class can lie in a file of another name, which only tests are likely to need from outside its root.
    const used = new Set(
      visible.filter((other) => unit.isTest && other.module === unit.module && other.compilation?.isTest === false),
    );
    for (const source of visible.length > used.size ? unit.sources : []) {
      const code = this.textOf(source).replace(COMMENT_OR_LITERAL, ' ');
      for (const word of new Set(code.match(WORD))) {
        for (const [packageName, declarers] of this.declarers.get(word) ?? []) {
          const first = declarers.includes(unit) ? undefined : visible.find((other) => declarers.includes(other));
          if (!first || used.has(first)) continue;
          const isImported = code.includes(`${packageName}.${word}`) || code.includes(`${packageName}.*`);
          if (packageName === source.packageName || (packageName !== '' && isImported)) used.add(first);
        }
      }
    }
    return new Set(visible.filter((other) => used.has(other)));
  }
}

function canSee(unit: Unit, other: Unit): boolean {
  if (other.isLeftOut && !unit.isLeftOut) return false;
  const folder = other.compilation?.answer?.buildFolder;
  if (unit.compilation?.answer && folder !== undefined && other.module !== unit.module) {
    return unit.compilation.classpath.some((entry) => isInside(folder, entry));
  }
  return unit.isTest || !other.isTest;
}

/** Of several units that declare a class, the one in the nearest module is meant, and there the main one. */
function nearness(unit: Unit, other: Unit): number {
  const shared =
    other.module === unit.module ? unit.module.length + 1 : commonFolder(unit.module, [other.module]).length;
  return 4 * shared + 2 * Number(other.compilation !== undefined) + Number(!other.isTest);
}
