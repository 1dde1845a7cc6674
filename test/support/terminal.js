import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { BIN, execute, project } from './command.js';

const POLL_MS = 10;
const PATIENCE_MS = 60_000;

const running = [];
afterEach(() => running.splice(0).forEach((tmux) => tmux('kill-server')));

/** Starts the built command in a terminal of its own, after the shell command `setUp`. */
export function inTerminal(cwd, args, env = {}, setUp = ':') {
  const home = project();
  const statusFile = join(home, 'status');
  const tmux = (...words) => execute(cwd, 'tmux', ['-u', '-f', '/dev/null', '-S', join(home, 'socket'), ...words]);
  running.push(tmux);
  // The shell outlives Ctrl-C and the command, so that the status and the screen can be read.
  const script = `trap : INT; status=$1; shift; (${setUp}; exec "$@"); echo $? > "$status.new"; mv "$status.new" "$status"; exec cat`;
  const variables = [
    '-u',
    'NO_COLOR',
    ...Object.entries({ XDG_STATE_HOME: home, ...env }).map(([name, value]) => `${name}=${value}`),
  ];
  const command = ['sh', '-c', script, 'sh', statusFile, 'env', ...variables, process.execPath, BIN, ...args];
  tmux('new-session', '-d', '-x', '120', '-y', '200', '-c', cwd, ...command);
  const printed = join(home, 'printed');
  writeFileSync(printed, '');
  tmux('pipe-pane', `cat >> '${printed}'`);

  const screen = (...flags) => tmux('capture-pane', '-p', '-J', '-S', '-', ...flags).stdout.replace(/ +$/gm, '');
  // Each look at the screen starts a process, so whoever waits only looks again once more is printed.
  let seen = { size: -1 };
  function watched() {
    const { size } = statSync(printed);
    if (size !== seen.size) seen = { size, text: screen() };
    return seen.text;
  }
  async function until(isReady, what) {
    for (const deadline = Date.now() + PATIENCE_MS; !isReady(); await setTimeout(POLL_MS)) {
      if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}. The screen shows:\n${screen()}`);
    }
  }
  const prompts = () => watched().match(/^> (Apply|Write|Which|New name) .*$/gm) ?? [];
  let answered = 0;

  return {
    screen,
    /** With its colours as escape sequences. */
    coloredScreen: () => screen('-e'),
    waitFor: (pattern) => until(() => pattern.test(watched()), pattern),
    /** Waits for the next prompt and gives its text. */
    async prompt() {
      await until(() => prompts().length > answered, 'a prompt');
      return prompts()[answered].trim();
    },
    /** Waits for the next prompt and presses keys, by their tmux names. */
    async press(...keys) {
      await this.prompt();
      answered++;
      tmux('send-keys', ...keys);
    },
    async answer(...letters) {
      for (const letter of letters) await this.press(letter, 'Enter');
    },
    async exitStatus() {
      await until(() => existsSync(statusFile), 'the command to end');
      return Number(readFileSync(statusFile, 'utf8'));
    },
  };
}
