import { type Call, type Command, isReport } from '../commands/command.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Options } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import type { Job } from './session.js';

/** The inputs, as the flags that they feed. Those that feed no flag keep their own names. */
export function flagsOf({ command, inputs }: Job): Options {
  const values: Record<string, unknown> = {
    ...inputs,
    rollback: inputs.rollback?.to,
    args: Object.entries(inputs.args ?? {}).map(([name, value]) => `${name}=${value}`),
  };
  const camelCase = (name: string) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
  const flags = Object.fromEntries(command.inputs?.map((input) => [input, values[input]]) ?? []);
  for (const [usage, , { input } = {}] of command.flags) {
    const name = /--(?:no-)?([\w-]+)/.exec(usage)?.[1];
    if (name && input) flags[camelCase(name)] = values[camelCase(input)];
  }
  return flags;
}

/** The words that follow the command's name in the input `command`, if that names it. */
export function wordsAfter({ name, aliases = [] }: Command, text: string): string[] | undefined {
  const words = text.split(/\s+/);
  const own = [name, ...aliases]
    .map((one) => one.split(' '))
    .find((one) => one.every((word, at) => word === words[at]));
  return own && words.slice(own.length);
}

/** What the event says that the command is about: its stages, or the words and flags that stand for them in the CLI. */
type Subject = Partial<Pick<Call<object>, 'stages' | 'words' | 'flags'>>;

export async function invoke(job: Job, subject: Subject = {}): Promise<Outcome[]> {
  const { command, context, manifest, github, event, inputs } = job;
  const { stages, words = wordsAfter(command, inputs.command ?? '') ?? [], flags = flagsOf(job) } = subject;
  const source = { context, manifest, github };
  const late = event.upstream !== undefined;
  const given = { front: 'action', words, flags, user: undefined, late } as const;
  const result = await (command.stage
    ? stages && command.run({ ...given, ...source, stages, stage: stages[0] })
    : command.run({ ...given, open: async () => source, begin: () => context }));
  if (!result) throw new Error(`${command.name} was given no stage.`);
  if (!isReport(result)) return [result].flat();
  return result.forAction?.() ?? [bareOutcome(stages?.[0].name ?? '')];
}
