import { relativeWithSlashes, repositoryOf } from '../../files/paths.js';
import type { ReporterName } from '../flags.js';
import type { Mode } from '../mode.js';
import type { Output } from '../output.js';
import { type PatchBase, patchFor } from '../patch.js';
import type { Reporter } from './reporter.js';
import { type TextOptions, textReporter } from './text.js';

export async function chooseReporter(
  name: ReporterName,
  mode: Mode,
  output: Output,
  base: PatchBase,
): Promise<Reporter> {
  const checkout = repositoryOf(process.cwd()) ?? process.cwd();
  switch (name) {
    case 'json':
      return (await import('./json.js')).jsonReporter(output);
    case 'github':
      return (await import('./github.js')).githubReporter(output, checkout);
    case 'sarif':
      return (await import('./sarif.js')).sarifReporter(output, checkout);
    case 'text':
      return textReporter(output, {
        diff: mode === 'dry-run' ? await diffPrinter(output, base) : undefined,
        listsEdits: mode === 'check',
      });
  }
}

async function diffPrinter(
  { reportColors: colors, isTerminal }: Output,
  base: PatchBase,
): Promise<TextOptions['diff']> {
  if (!isTerminal) {
    return ({ path, change, encoding }) =>
      change ? patchFor(relativeWithSlashes(base.folder, path), change, encoding) : '';
  }
  const { heading, preview } = await import('../preview.js');
  return ({ path, change, findings }) => {
    const applied = findings.filter((finding) => finding.applied);
    return change ? `${heading(path, applied, colors)}${preview(change, colors)}\n` : '';
  };
}
