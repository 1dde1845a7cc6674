import { relativeWithSlashes, repositoryOf } from '../../files/paths.js';
import type { FileAnalysis } from '../../run/analysis.js';
import { patchFor } from '../patch.js';
import type { Reporter, ReporterContext } from './reporter.js';
import { textReporter } from './text.js';

export async function chooseReporter(context: ReporterContext): Promise<Reporter> {
  const { output, flags, mode, onlyLists } = context;
  const checkout = repositoryOf(process.cwd()) ?? process.cwd();
  switch (flags.reporter ?? 'text') {
    case 'json':
      return (await import('./json.js')).jsonReporter(output);
    case 'github':
      return (await import('./github.js')).githubReporter(output, checkout);
    case 'sarif':
      return (await import('./sarif.js')).sarifReporter(output, checkout);
    case 'html':
      return (await import('./html.js')).htmlReporter(context);
    case 'text':
      return mode === 'dry-run' && !onlyLists ? diffReporter(context) : textReporter(context);
  }
}

async function diffReporter(context: ReporterContext): Promise<Reporter> {
  const { output, patchBase } = context;
  if (output.isTerminal) {
    const { heading, preview } = await import('../preview.js');
    return textReporter(context, ({ path, change, findings }) => {
      const applied = findings.filter((finding) => finding.applied);
      return change ? `${heading(path, applied, output.reportColors)}${preview(change, output.reportColors)}\n` : '';
    });
  }
  const { PatchCheck } = await import('../../files/patch-attributes.js');
  const check = new PatchCheck();
  const patchOf = ({ path, change, encoding }: FileAnalysis): string | Buffer => {
    if (!change) return '';
    const patch = patchFor(relativeWithSlashes(patchBase.folder, path), change, encoding);
    check.add(path, patch);
    return patch;
  };
  return { ...textReporter(context, patchOf), end: () => check.warnings().forEach((text) => output.warning(text)) };
}
