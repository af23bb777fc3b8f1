import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { onCleanUp } from './clean-up.js';
import { waitFor } from './wait-for.js';

/**
 * Starts a program without a shell. `stdout`, `stderr` and `output` (both, in order) grow as it prints.
 * `done` resolves to those and `code`, which is 128 + n after signal n. Other options go to `spawn`.
 */
export function start(program, args = [], { input, ...options } = {}) {
  const child = spawn(program, args, { stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'], ...options });
  const printed = { stdout: '', stderr: '', output: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name]?.setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
      printed.output += text;
    });
  }
  if (input !== undefined) child.stdin.on('error', () => {}).end(input);

  let ended = false;
  const forget = onCleanUp(() => child.kill('SIGKILL'));
  const done = new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => {
      const { stdout, stderr, output } = printed;
      resolve({ code: code ?? 128 + constants.signals[signal], signal, stdout, stderr, output });
    });
  }).finally(() => {
    ended = true;
    forget();
  });

  return Object.assign(printed, {
    child,
    done,
    kill: (signal = 'SIGTERM') => child.kill(signal),
    /** Waits until the output holds this text or pattern. Fails at once if the program ends first. */
    async waitForOutput(pattern) {
      const seen = () =>
        typeof pattern === 'string' ? printed.output.includes(pattern) : pattern.test(printed.output);
      await waitFor(() => seen() || ended, { what: () => `${pattern} in:\n${printed.output}` });
      if (!seen()) throw new Error(`${program} ended without printing ${pattern}:\n${printed.output}`);
    },
  });
}

/** Runs a program to its end, and resolves to its standard output. Rejects unless it exits with 0. */
export async function exec(program, args = [], options = {}) {
  const { code, stdout, output } = await start(program, args, options).done;
  if (code !== 0) throw new Error(`${[program, ...args].join(' ')} exited with ${code}:\n${output}`);
  return stdout;
}

/** One word for a POSIX shell. */
export function quote(text) {
  return `'${String(text).replaceAll("'", `'\\''`)}'`;
}
