import type { Command } from 'commander';
import { list } from '../commands/list.js';
import { runTask } from '../commands/run.js';
import type { Options } from '../engine/options.js';
import { pullNamed } from '../engine/stage.js';
import { InputError } from '../errors.js';
import { loadManifest } from '../manifest/load.js';
import type { Strings } from '../manifest/model.js';
import { unknown } from '../manifest/suggest.js';
import { missingArguments } from '../tasks/arguments.js';
import { stepsOf } from '../tasks/hooks.js';
import { type CommonFlags, STAGE_OR_PREVIEW, withChangeFlags } from './flags.js';
import { showOutcome } from './outcome.js';
import { ask, choose } from './prompt.js';
import { confirm, openSession, pickStageOrPreview } from './session.js';
import { taskHelp } from './task-help.js';
import type { Terminal } from './terminal.js';

type Flags = CommonFlags & Options & { yes?: boolean; task?: string; args?: string[]; help?: boolean };

function parseArguments(words: readonly string[]): Strings {
  const pairs = words.map((word) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (name === undefined) throw new InputError(`"${word}" is not an argument.`, 'Write it as NAME=value.');
    return [name, value];
  });
  return Object.fromEntries(pairs);
}

/** Like `list`, it needs no secrets and no connection. */
async function showHelp(terminal: Terminal, command: Command, flags: Flags): Promise<void> {
  const words = command.args.filter((word) => !word.includes('='));
  if (words.length === 0 && !flags.task) command.help();
  const manifest = await loadManifest({ workspace: process.cwd(), file: flags.manifest });
  const isPreview = pullNamed(manifest, words[0]) !== undefined;
  const named = isPreview || manifest.stageNames.includes(words[0] ?? '') || words.length > 1;
  const stage = named ? words.shift() : undefined;
  const name = flags.task ?? words[0] ?? command.help();
  const { tasks } = list(manifest, isPreview ? 'previews' : stage);
  const forms = tasks.filter((task) => task.name === name);
  if (forms.length === 0) {
    throw new InputError(
      unknown(
        'task',
        name,
        tasks.map((task) => task.name),
      ),
      '"slipway list" shows them all.',
    );
  }
  terminal.print(forms.map((task) => taskHelp(task, stage ?? task.stages.join('|'))).join('\n\n'));
}

export function runCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('run')
    .summary('run one task in the live release')
    .description(
      'Run a task of the manifest, with its hooks, in the live release. "slipway list" shows tasks and their arguments.',
    )
    .showHelpAfterError("A task's arguments are written NAME=value. Add --help to see the options.")
    .argument(...STAGE_OR_PREVIEW)
    .argument('[task]', 'its name')
    .argument('[NAME=value...]', 'its arguments')
    .option('--task <name>', 'the task, as a flag')
    .option('--args <NAME=value...>', 'its arguments, as a flag')
    .helpOption(false)
    .option('-h, --help', "display help for the command or, after a task's name, for that task");

  withChangeFlags(command).action(async (_stage, _task, _arguments, flags: Flags) => {
    if (flags.help) return showHelp(terminal, command, flags);
    const session = await openSession(terminal, flags);
    const words = [...command.args];
    const { stageNames } = session.manifest;
    const isStage = stageNames.includes(words[0] ?? '') || pullNamed(session.manifest, words[0]) !== undefined;
    // With --task, an argument can come first.
    const stageLeftOut = !isStage && (words[flags.task ? 0 : 1]?.includes('=') ?? true);
    if (stageLeftOut && words[0] && !flags.task && stageNames.length > 1 && !terminal.interactive) {
      throw new InputError(
        `${session.manifest.file} has several stages: ${stageNames.join(', ')}.`,
        `Name one first: slipway run STAGE ${words[0]}`,
      );
    }
    const stage = await pickStageOrPreview(terminal, session, stageLeftOut ? undefined : words.shift());

    const names = [...stage.tasks.keys()];
    const given = flags.task ?? words.shift();
    const task = given ?? (terminal.interactive && names.length > 0 ? await choose('Task', names) : undefined);
    if (!task) throw new InputError('Name a task to run.', '"slipway list" shows them all.');

    const args = { ...parseArguments([...words, ...(flags.args ?? [])]) };
    for (const step of terminal.interactive ? stepsOf({ stage }, task) : []) {
      for (const [name, { help }] of missingArguments(step.task, args)) {
        args[name] = await ask(help ? `${name} (${help}): ` : `${name}: `);
      }
    }
    await confirm(terminal, stage, `run ${task} on it`, flags);
    showOutcome(terminal, await runTask(session.context, stage, { ...flags, task, args }), flags.json);
  });
}
