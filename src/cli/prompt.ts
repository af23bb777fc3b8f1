import { createInterface } from 'node:readline/promises';
import { Cancelled } from '../errors.js';
import { inertLines } from '../report/plain.js';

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

/** Asks until the answer is one of the choices, or its number. */
export async function choose(subject: string, choices: readonly string[]): Promise<string> {
  const menu = choices.map((choice, index) => `  ${index + 1}) ${choice}\n`).join('');
  for (;;) {
    const answer = await ask(`${menu}${subject}: `);
    const choice = choices.includes(answer) ? answer : choices[Number(answer) - 1];
    if (choice !== undefined) return choice;
  }
}
