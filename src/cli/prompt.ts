import inquirer from 'inquirer';
import type { Output } from './output.js';

/** A key and what it does. */
export type Key = readonly [string, string];

const WORDS: Readonly<Record<string, string>> = { yes: 'y', no: 'n', split: 's', all: 'a', quit: 'q' };

/** Asks until one of the keys is given. Undefined after Ctrl-C or Ctrl-D. */
export async function ask(question: string, keys: readonly Key[], output: Output): Promise<string | undefined> {
  const letters = keys.map(([letter]) => letter);
  for (;;) {
    const typed = (await readLine(`${question} [${letters.join(',')},?]`, output))?.trim().toLowerCase();
    if (typed === undefined) return undefined;
    const answer = WORDS[typed] ?? typed;
    if (letters.includes(answer)) return answer;
    const help = keys.map(([letter, meaning]) => `  ${output.reportColors.bold(letter)}  ${meaning}\n`);
    output.report(`Type a key, then Enter:\n${help.join('')}`);
  }
}

async function readLine(message: string, { reportColors: colors }: Output): Promise<string | undefined> {
  const theme = { prefix: colors.cyan('>'), style: { message: colors.bold, answer: colors.cyan } };
  const stop = new AbortController();
  // Inquirer answers Ctrl-C by signalling the whole process, and Ctrl-D not at all. Approved edits must be saved first.
  const onKey = (_: unknown, key?: { ctrl?: boolean; name?: string }): void => {
    if (key?.ctrl && (key.name === 'c' || key.name === 'd')) stop.abort();
  };
  process.stdin.prependListener('keypress', onKey);
  try {
    const prompt = inquirer.createPromptModule({ signal: stop.signal });
    return (await prompt<{ line: string }>([{ type: 'input', name: 'line', message, theme }])).line;
  } catch (error) {
    if (stop.signal.aborted) return undefined;
    throw error;
  } finally {
    process.stdin.off('keypress', onKey);
  }
}
