import { InputError } from '../errors.js';
import { shown } from '../manifest/expressions/pending.js';
import { loadManifest, type Manifest, SAMPLE_NUMBER } from '../manifest/load.js';
import type { Stage } from '../manifest/model.js';
import { addressOf } from '../manifest/resolve/address.js';
import type { BuiltStage } from '../manifest/resolve/stage.js';
import { unknown } from '../manifest/suggest.js';
import type { Task } from '../manifest/task.js';
import { columns } from '../report/columns.js';
import type { Command } from './command.js';
import { MANIFEST } from './flags.js';

export interface ListedTask extends Pick<Task, 'name' | 'kind' | 'description' | 'roles' | 'args'> {
  /** The events that run it. */
  readonly events: readonly string[];
  /** The stages that have it in this form. */
  readonly stages: readonly string[];
}

const nameOf = ({ preview, name }: Stage) => (preview ? 'previews' : name);

const written = (text: string) => shown(text).replaceAll(String(SAMPLE_NUMBER), '${{ pr.number }}');

function listStage({ stage }: BuiltStage) {
  return {
    name: nameOf(stage),
    url: stage.url && written(stage.url),
    branches: stage.branches.map(written),
    nodes: stage.targets.map(({ label, node, path }) => ({
      name: written(label),
      host: written(node.host),
      address: written(addressOf(node)),
      roles: node.roles,
      path: written(path),
    })),
  };
}

function listTasks(stages: readonly Stage[]): ListedTask[] {
  const found = new Map<string, Omit<ListedTask, 'stages'> & { stages: string[] }>();
  for (const stage of stages) {
    for (const { task } of [...stage.tasks.values()].flat()) {
      const { name, kind, description, roles, args } = task;
      const events = [...stage.hooks]
        .filter(([, steps]) => steps.some((step) => step.task === task || (step.task.named && step.task.name === name)))
        .map(([event]) => event);
      const key = JSON.stringify([name, kind, description, roles, args]);
      const earlier = found.get(key);
      found.set(key, {
        ...{ name, kind, description, roles, args },
        events: [...new Set([...(earlier?.events ?? []), ...events])],
        stages: [...new Set([...(earlier?.stages ?? []), nameOf(stage)])],
      });
    }
  }
  return [...found.values()];
}

/** The stages and named tasks, or those of one stage. It needs no secrets: what comes from `env` stays an expression. */
export function list({ outlines }: Manifest, only?: string) {
  const chosen = outlines.filter(({ stage }) => only === undefined || nameOf(stage) === only);
  const names = outlines.map(({ stage }) => nameOf(stage));
  if (only !== undefined && chosen.length === 0) throw new InputError(unknown('stage', only, names));
  return { stages: chosen.map(listStage), tasks: listTasks(chosen.map(({ stage }) => stage)) };
}

export function argumentRows({ args }: ListedTask): string[][] {
  return Object.entries(args).map(([name, { type, required, default: fallback, help }]) => {
    const need = fallback === undefined ? required && '(required)' : `(default: ${fallback})`;
    return [`  ${name}=<${type}>`, [help, need].filter(Boolean).join(' ')];
  });
}

function describeStage({ name, url, branches, nodes }: ReturnType<typeof listStage>): string {
  const title = [name, url, branches.length > 0 && `from ${branches.join(', ')}`].filter(Boolean).join('  ');
  const rows = nodes.map(({ name, address, path, roles }) => [name, address, path, roles.join(', ')]);
  return `  ${title}\n${columns(rows, '    ')}`;
}

function taskRows(task: ListedTask, all: number): string[][] {
  const { name, kind, description, roles, events, stages } = task;
  const notes = [
    events.length > 0 && `at ${events.join(', ')}`,
    roles.length > 0 && `on ${roles.join(', ')}`,
    stages.length < all && `in ${stages.join(', ')}`,
  ].filter(Boolean);
  const about = description?.trim().replace(/\s+/g, ' ') ?? `[${kind}]`;
  return [[name, notes.length > 0 ? `${about} (${notes.join('; ')})` : about], ...argumentRows(task)];
}

function describe({ stages, tasks }: ReturnType<typeof list>): string {
  const rows = tasks.flatMap((task) => taskRows(task, stages.length));
  return ['Stages', ...stages.map(describeStage), '', 'Tasks', columns(rows, '  ') || '  None are named.'].join('\n');
}

export const listCommand: Command = {
  name: 'list',
  summary: 'show the stages and tasks',
  description: 'Show the stages with their nodes, and the named tasks with their arguments. Connects to nothing.',
  arguments: [{ usage: '[stage]', help: 'only this stage' }],
  flags: [MANIFEST, ['--json', 'print the result as JSON']],
  async run({ words, flags }) {
    const listing = list(await loadManifest({ workspace: process.cwd(), file: flags.manifest }), words[0]);
    return { text: describe(listing), json: listing };
  },
};
