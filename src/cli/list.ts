import type { Command } from 'commander';
import { type ListedStage, type ListedTask, type Listing, list } from '../commands/list.js';
import { loadManifest } from '../manifest/load.js';
import { MANIFEST } from './flags.js';
import { table } from './table.js';
import { argumentRows } from './task-help.js';
import type { Terminal } from './terminal.js';

function describeStage({ name, url, branches, nodes }: ListedStage): string {
  const title = [name, url, branches.length > 0 && `from ${branches.join(', ')}`].filter(Boolean).join('  ');
  const rows = nodes.map(({ name, address, path, roles }) => [name, address, path, roles.join(', ')]);
  return `  ${title}\n${table(rows, '    ')}`;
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

function describe({ stages, tasks }: Listing): string {
  const rows = tasks.flatMap((task) => taskRows(task, stages.length));
  return ['Stages', ...stages.map(describeStage), '', 'Tasks', table(rows, '  ') || '  None are named.'].join('\n');
}

export function listCommand(program: Command, terminal: Terminal): void {
  program
    .command('list')
    .summary('show the stages and tasks')
    .description('Show the stages with their nodes, and the named tasks with their arguments. Connects to nothing.')
    .argument('[stage]', 'only this stage')
    .option(...MANIFEST)
    .option('--json', 'print the result as JSON')
    .action(async (stage: string | undefined, flags: { manifest?: string; json?: boolean }) => {
      const listing = list(await loadManifest({ workspace: process.cwd(), file: flags.manifest }), stage);
      if (flags.json) terminal.json(listing);
      else terminal.print(describe(listing));
    });
}
