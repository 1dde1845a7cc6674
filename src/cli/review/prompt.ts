import inquirer from 'inquirer';
import type { Output } from '../output.js';
import { visible } from '../terminal.js';

/** A key and what it does. */
export type Key = readonly [string, string];

const WORDS: Readonly<Record<string, string>> = {
  yes: 'y',
  no: 'n',
  split: 's',
  rename: 'r',
  ignore: 'i',
  transform: 't',
  undo: 'u',
  all: 'a',
  quit: 'q',
};

/** Asks until one of the keys is given. Undefined after Ctrl-C or Ctrl-D. */
export async function ask(question: string, keys: readonly Key[], output: Output): Promise<string | undefined> {
  const letters = keys.map(([letter]) => letter);
  for (;;) {
    const typed = (await askForText(`${question} [${letters.join(',')},?]`, output))?.toLowerCase();
    if (typed === undefined) return undefined;
    const answer = WORDS[typed] ?? typed;
    if (letters.includes(answer)) return answer;
    const help = keys.map(([letter, meaning]) => `  ${output.reportColors.bold(letter)}  ${meaning}\n`);
    output.report(`Type a key, then Enter:\n${help.join('')}`);
  }
}

/** The index of the label that is chosen, or -1 for none. A single one needs no question. Undefined after Ctrl-C. */
export async function pick(question: string, labels: readonly string[], output: Output): Promise<number | undefined> {
  if (labels.length < 2) return labels.length - 1;
  output.report(labels.map((label, index) => `  ${output.reportColors.bold(index + 1)}  ${visible(label)}\n`).join(''));
  const typed = await askForText(`${question} [1-${labels.length}]`, output);
  return typed === undefined ? undefined : labels.findIndex((label, index) => [label, `${index + 1}`].includes(typed));
}

/** Undefined after Ctrl-C or Ctrl-D. */
export async function askForText(
  message: string,
  { reportColors: colors, progress }: Output,
): Promise<string | undefined> {
  progress.pause();
  const theme = { prefix: colors.cyan('>'), style: { message: colors.bold, answer: colors.cyan } };
  const stop = new AbortController();
  // Inquirer answers Ctrl-C by signalling the whole process, and Ctrl-D not at all. Approved edits must be saved first.
  const onKey = (_: unknown, key?: { ctrl?: boolean; name?: string }): void => {
    if (key?.ctrl && (key.name === 'c' || key.name === 'd')) stop.abort();
  };
  process.stdin.prependListener('keypress', onKey);
  try {
    const prompt = inquirer.createPromptModule({ signal: stop.signal });
    return (await prompt<{ line: string }>([{ type: 'input', name: 'line', message, theme }])).line.trim();
  } catch (error) {
    if (stop.signal.aborted) return undefined;
    throw error;
  } finally {
    process.stdin.off('keypress', onKey);
  }
}
