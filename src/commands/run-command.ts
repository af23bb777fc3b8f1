import type { Options } from '../engine/options.js';
import { pullNamed } from '../engine/stage.js';
import { InputError } from '../errors.js';
import { loadManifest } from '../manifest/load.js';
import { unknown } from '../manifest/suggest.js';
import { columns } from '../report/columns.js';
import { missingArguments } from '../tasks/arguments.js';
import { stepsOf } from '../tasks/hooks.js';
import type { Call, Command, Request } from './command.js';
import { CHANGE_FLAGS } from './flags.js';
import { argumentRows, type ListedTask, list } from './list.js';
import { runTask } from './run.js';
import { confirm, splitStage } from './stages.js';

type Flags = Options & { readonly task?: string; readonly args?: readonly string[] };

function parseArguments(words: readonly string[]): Record<string, string> {
  const pairs = words.map((word) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (name === undefined) throw new InputError(`"${word}" is not an argument.`, 'Write it as NAME=value.');
    return [name, value];
  });
  return Object.fromEntries(pairs);
}

function taskHelp(task: ListedTask, stage: string): string {
  const words = Object.entries(task.args).map(([name, spec]) =>
    spec.required && spec.default === undefined ? `${name}=…` : `[${name}=…]`,
  );
  return [
    ['Usage: slipway run', stage, task.name, ...words].join(' '),
    task.description?.trim(),
    words.length > 0 ? `Arguments:\n${columns(argumentRows(task))}` : 'It takes no arguments.',
    'For the options, see "slipway run --help".',
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A task's help needs no secrets and no connection. */
async function help({ words: given, flags }: Request<Flags>): Promise<string | undefined> {
  const words = given.filter((word) => !word.includes('='));
  if (words.length === 0 && !flags.task) return undefined;
  const manifest = await loadManifest({ workspace: process.cwd(), file: flags.manifest });
  const split = splitStage(runCommand, manifest, words);
  const [stage, name] = [split.names[0], flags.task ?? split.words[0]];
  if (name === undefined) return undefined;
  const { tasks } = list(manifest, pullNamed(manifest, stage) === undefined ? stage : 'previews');
  const forms = tasks.filter((task) => task.name === name);
  const names = tasks.map((task) => task.name);
  if (forms.length === 0) throw new InputError(unknown('task', name, names), '"slipway list" shows them all.');
  return forms.map((task) => taskHelp(task, stage ?? task.stages.join('|'))).join('\n\n');
}

/** A terminal asks for the task and its arguments where they are missing. */
async function run(call: Call<Flags>) {
  const { context, stage, flags, user, front } = call;
  const words = [...call.words];
  const names = [...stage.tasks.keys()];
  const task = flags.task ?? words.shift() ?? (names.length > 0 ? await user?.choose('Task', names) : undefined);
  if (!task && front === 'action')
    throw new InputError('run needs the input "task".', '"slipway list" shows the tasks.');
  if (!task) throw new InputError('Name a task to run.', '"slipway list" shows them all.');

  const args = parseArguments([...words, ...(flags.args ?? [])]);
  if (user) {
    for (const step of stepsOf({ stage }, task)) {
      for (const [name, { help }] of missingArguments(step.task, args)) {
        args[name] = await user.ask(help ? `${name} (${help}): ` : `${name}: `);
      }
    }
  }
  await confirm(call, `run ${task} on it`);
  return runTask(context, stage, { ...flags, task, args });
}

export const runCommand: Command<Flags> = {
  name: 'run',
  summary: 'run one task in the live release',
  description:
    'Run a task of the manifest, with its hooks, in the live release. "slipway list" shows tasks and their arguments.',
  hint: "A task's arguments are written NAME=value.",
  stage: 'or-preview',
  arguments: [
    { usage: '[task]', help: 'its name', needed: true, flag: 'task' },
    { usage: '[NAME=value...]', help: 'its arguments' },
  ],
  flags: [
    ['--task <name>', 'the task, as a flag', { input: 'task' }],
    ['--args <NAME=value...>', 'its arguments, as a flag', { input: 'args' }],
    ['-h, --help', "display help for the command or, after a task's name, for that task"],
    ...CHANGE_FLAGS,
  ],
  inAction: 'any',
  help,
  run,
};
