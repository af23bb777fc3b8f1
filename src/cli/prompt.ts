import { once } from 'node:events';
import { createInterface } from 'node:readline/promises';
import { Cancelled } from '../errors.js';
import { inertLines } from '../report/plain.js';

/** Milliseconds. */
const PASTE_TIME = 200;

/** Asks on standard error, so that `--json` stays clean. Only for a terminal: see `Terminal.user`. */
export async function ask(question: string): Promise<string> {
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<never>((_, reject) => prompt.once('close', () => reject(new Cancelled())));
  try {
    return (await Promise.race([prompt.question(inertLines(question).join('\n')), closed])).trim();
  } catch {
    process.stderr.write('\n');
    throw new Cancelled();
  } finally {
    prompt.close();
  }
}

/** Asks for a secret. The terminal is in raw mode while it is typed, and the echo goes nowhere. */
export async function askHidden(question: string): Promise<string> {
  const prompt = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  process.stderr.write(inertLines(question).join('\n'));
  const typed: string[] = [];
  // The lines of a pasted text arrive together. All are taken, so that the value is not cut short.
  prompt.on('line', (line) => typed.push(line) === 1 && setTimeout(() => prompt.close(), PASTE_TIME));
  await once(prompt, 'close');
  process.stderr.write('\n');
  if (typed.length === 0) throw new Cancelled();
  return [...typed, ...(prompt.line ? [prompt.line] : [])].join('\n');
}

/** Asks until the answer is one of the choices, or its number. */
export async function choose(subject: string, choices: readonly string[]): Promise<string> {
  const menu = choices.map((choice, index) => `  ${index + 1}) ${choice}\n`).join('');
  for (;;) {
    const answer = await ask(`${menu}${subject}: `);
    const choice = choices.includes(answer) ? answer : choices[Number(answer) - 1];
    if (choice !== undefined) return choice;
  }
}
