import type { Command } from '../commands/command.js';
import { COMMANDS } from '../commands/index.js';
import { InputError } from '../errors.js';
import type { WorkflowEvent } from '../github/events.js';
import { unknown } from '../manifest/suggest.js';
import type { Inputs } from './inputs.js';
import { wordsAfter } from './invoke.js';

const OFFERED = COMMANDS.filter(({ inAction }) => inAction);

/** A command that ignored one of these inputs would do more than was asked for, or something else. */
const NARROWING = ['stage', 'pr', 'rollback', 'release', 'task', 'args', 'nodes', 'shard'] as const;

function reads({ stage, inputs, flags }: Command, input: string): boolean {
  if (input === 'stage') return stage !== undefined;
  return inputs?.includes(input) || flags.some(([, , details]) => details?.input === input);
}

export function commandNamed(text: string, offered = OFFERED): Command {
  const command = offered.find((one) => wordsAfter(one, text));
  const all = offered.map(({ name }) => name);
  if (!command) throw new InputError(unknown('command', text, all), `The Action has ${all.join(', ')}.`);
  const words = wordsAfter(command, text) ?? [];
  // What a release or a pull request's command is about comes from the event and the other inputs.
  const stray = command.arguments && command.inAction === 'any' ? words.find((word) => word.startsWith('-')) : words[0];
  if (stray === undefined) return command;
  throw new InputError(
    `The command ${command.name} does not take "${stray}".`,
    'The stage and the flags are inputs of their own, such as "stage" and "nodes".',
  );
}

export function chooseCommand(inputs: Inputs, event: WorkflowEvent): Command {
  const asked = inputs.command ?? ((event.unnamed === 'preview' || inputs.pr) && !inputs.stage ? 'preview' : 'deploy');
  const command = commandNamed(asked === 'deploy' && inputs.rollback ? 'rollback' : asked);
  const stray = NARROWING.find((input) => inputs[input] !== undefined && !reads(command, input));
  if (!stray) return command;
  const others = OFFERED.filter((other) => reads(other, stray)).map(({ name }) => name);
  const remedy =
    stray === 'rollback'
      ? `For a step that does both, write command: \${{ inputs.rollback && 'rollback' || '${command.name}' }}`
      : `It is for: ${others.join(', ')}.`;
  throw new InputError(`The input "${stray}" does not go with ${command.name}.`, remedy);
}
