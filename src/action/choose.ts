import { InputError } from '../errors.js';
import type { WorkflowEvent } from '../github/events.js';
import { unknown } from '../manifest/suggest.js';
import type { Inputs } from './inputs.js';

const NARROWING = ['stage', 'pr', 'rollback', 'release', 'task', 'args', 'nodes', 'shard'] as const;

/** Which of the inputs above each command reads. Ignoring one would do more than was asked for, or something else. */
const COMMANDS = {
  deploy: ['stage', 'pr', 'release', 'nodes'],
  prepare: ['stage', 'pr', 'release', 'nodes', 'shard'],
  activate: ['stage', 'release', 'nodes'],
  rollback: ['stage', 'rollback', 'nodes'],
  rollout: ['stage', 'pr', 'release', 'nodes'],
  preview: ['pr'],
  teardown: ['pr'],
  sweep: [],
  run: ['stage', 'task', 'args', 'nodes'],
  status: ['stage', 'nodes'],
  validate: [],
  doctor: ['stage', 'nodes'],
  freeze: ['stage', 'nodes'],
  unfreeze: ['stage', 'nodes'],
  unlock: ['stage', 'nodes'],
} satisfies Record<string, (typeof NARROWING)[number][]>;

export type CommandName = keyof typeof COMMANDS;

const isCommand = (name: string): name is CommandName => Object.hasOwn(COMMANDS, name);

export function chooseCommand(inputs: Inputs, event: WorkflowEvent): CommandName {
  const asked = inputs.command ?? ((event.unnamed === 'preview' || inputs.pr) && !inputs.stage ? 'preview' : 'deploy');
  const name = asked === 'deploy' && inputs.rollback ? 'rollback' : asked;
  if (!isCommand(name)) {
    const all = Object.keys(COMMANDS);
    throw new InputError(unknown('command', name, all), `The Action has ${all.join(', ')}.`);
  }
  const reads = (command: CommandName, input: string) => (COMMANDS[command] as string[]).includes(input);
  const stray = NARROWING.find((input) => inputs[input] !== undefined && !reads(name, input));
  if (!stray) return name;
  const others = Object.keys(COMMANDS).filter((other) => isCommand(other) && reads(other, stray));
  const remedy =
    stray === 'rollback'
      ? `For a step that does both, write command: \${{ inputs.rollback && 'rollback' || '${name}' }}`
      : `It is for: ${others.join(', ')}.`;
  throw new InputError(`The input "${stray}" does not go with ${name}.`, remedy);
}
