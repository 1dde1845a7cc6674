import { join } from 'node:path';
import { readProperties } from '../properties.js';
import { readCatalog } from './catalog.js';
import type { Statement } from './statements.js';

/** Each leaves the value inside it as it is, but for its type. */
const WRAPPERS = [
  /^(?:JavaVersion\.toVersion|JavaLanguageVersion\.of|Integer\.(?:parseInt|valueOf)|)\(([^]*)\)$/,
  /^([^]*?)(?:\.(?:toInt|toInteger|toString|asInt|get|name)\(\)|\.majorVersion|\s+as\s+\w+|!!)$/,
  /^(?:org\.gradle\.api\.)?JavaVersion\.VERSION_(\w+)$/,
  /^(?:project|rootProject|ext|extra)\.([^]*)$/,
  /^(?:property|findProperty|providers\.gradleProperty)\(["']([\w.-]+)["']\)$/,
  /^(?:ext|extra|properties)\[["']([\w.-]+)["']\]$/,
  /^"\$\{?([\w.]+)\}?"$/,
  /^[\w.]+\s*=(?!=)([^]*)$/,
];
const LITERAL = /^(?:["']([^"'$]*)["']|(\d[\d._]*))$/;
const DEFINITION = /^(?:[\w<>.]+\s+)*(?:(?:project|rootProject|ext)\.)*(\w+)\s*(?::\s*\w+\s*)?=(?!=)([^]*)/;

/** Follows an expression through variables, `gradle.properties` and the version catalog to the literals that it can be. */
export class Values {
  private readonly variables = new Map<string, (string | undefined)[]>();
  private definitions?: Map<string, string[]>;

  constructor(
    private readonly statements: () => readonly Statement[],
    private readonly folders: readonly string[],
  ) {}

  /** One that cannot be read is undefined. */
  of(expression: string): (string | undefined)[] {
    const text = expression.trim();
    const [isLiteral, string, number] = LITERAL.exec(text) ?? [];
    if (isLiteral) return [string ?? number];
    const inner = WRAPPERS.map((wrapper) => wrapper.exec(text)?.[1]).find(Boolean);
    if (inner !== undefined) return this.of(inner);
    if (!this.variables.has(text)) {
      // A variable that is defined through itself finds this.
      this.variables.set(text, [undefined]);
      const definitions = (this.definitions ??= this.readDefinitions()).get(text);
      if (definitions) this.variables.set(text, [...new Set(definitions.flatMap((each) => this.of(each)))]);
    }
    return this.variables.get(text) ?? [];
  }

  private readDefinitions(): Map<string, string[]> {
    const definitions = new Map<string, string[]>();
    const add = (name: string, value: string): void => {
      definitions.set(name, [...new Set([...(definitions.get(name) ?? []), value])]);
    };
    for (const { text } of this.statements()) {
      const [, name, value] = DEFINITION.exec(text.replace(/^(?:else\s+)?(?:if\s*\([^]*?\)\s+)?/, '')) ?? [];
      if (name !== undefined && value !== undefined) add(name, value);
    }
    for (const folder of this.folders) {
      for (const [name, value] of readProperties(join(folder, 'gradle.properties'))) add(name, `'${value}'`);
      for (const [name, value] of readCatalog(folder)) add(`libs.${name}`, `'${value}'`);
    }
    return definitions;
  }
}
