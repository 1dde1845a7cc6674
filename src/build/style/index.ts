import { isInside } from '../../files/paths.js';
import type { StyleRules } from '../../semantics/project/style-rules.js';
import type { Module } from '../model.js';
import { checkstyleOf, type Checkstyle } from './checkstyle-config.js';
import { EditorConfigs } from './editor-config.js';
import { formatterOf } from './formatters.js';

/** Finds the rules that a project states for its sources. */
export class Styles {
  /** Why a configuration that was found gave no rules, by its path. */
  readonly unreadable = new Map<string, string>();
  private readonly modules = new Map<string, { checkstyle?: Checkstyle; formatter?: StyleRules }>();
  private readonly editorConfigs = new EditorConfigs();

  /** `folder` is the module's. */
  of(path: string, build: Module | undefined, folder: string): StyleRules | undefined {
    let stated = this.modules.get(folder);
    if (!stated) {
      const home = { folder, build };
      const checkstyle = checkstyleOf(home, (config, cause) => this.unreadable.set(config, cause));
      this.modules.set(folder, (stated = { checkstyle, formatter: formatterOf(home) }));
    }
    const { checkstyle, formatter } = stated;
    const isChecked = checkstyle?.checksTests || !isTest(path, build);
    return merged([this.editorConfigs.rulesFor(path), formatter, isChecked ? checkstyle?.rules : undefined]);
  }
}

function isTest(path: string, build: Module | undefined): boolean {
  const covering = build?.compilations.filter(({ roots }) => roots.some((root) => isInside(root, path))) ?? [];
  return covering.length > 0 && covering.every((compilation) => compilation.isTest);
}

/** A later source overrules an earlier one, but the shortest line limit holds. */
function merged(sources: readonly (StyleRules | undefined)[]): StyleRules | undefined {
  const entries = sources.flatMap((rules) => Object.entries(rules ?? {})).filter(([, value]) => value !== undefined);
  if (entries.length === 0) return undefined;
  const limits = sources.flatMap((rules) => rules?.lineLimit ?? []);
  return { ...Object.fromEntries(entries), ...(limits.length > 0 && { lineLimit: Math.min(...limits) }) };
}
