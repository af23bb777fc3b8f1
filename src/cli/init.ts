import type { Command } from 'commander';
import type { InitResult } from '../commands/init.js';
import type { InitOptions } from '../init/manifest.js';
import { ask } from './prompt.js';
import type { Terminal } from './terminal.js';

type Flags = InitOptions & { node?: string; yes?: boolean; json?: boolean };

function describe({ files, nextSteps }: InitResult, dryRun: boolean | undefined): string {
  const done = files.map(({ path, text }) => {
    if (text === undefined) return `${path} exists, and was left as it is.`;
    return dryRun ? `Would write ${path}:\n\n${text.replace(/^(?=.)/gm, '  ')}` : `Wrote ${path}.`;
  });
  const steps = nextSteps.map((step, index) => `${index + 1}. ${step.replaceAll('\n', '\n   ')}`);
  return [...done, '', 'Next:', ...steps].join('\n');
}

export function initCommand(program: Command, terminal: Terminal): void {
  program
    .command('init')
    .summary('write a manifest and a workflow')
    .description(
      'Detect the framework, and write slipway.yml and a GitHub workflow. In a terminal it asks for what the options leave open. It overwrites nothing.',
    )
    .option('--node <user@host[:port]>', 'a server; repeatable', (node, earlier = '') => `${earlier} ${node}`)
    .option('--path <folder>', "the folder on the servers (default: /var/www/ and this folder's name)")
    .option('--preset <name>', 'a preset, or "none" (default: detected)')
    .option('--source <folder>', 'the folder to deploy (default: detected)')
    .option('--url <url>', 'where the site is served')
    .option('--stage <name>', 'the name of the stage (default: production)')
    .option('--branch <name>', 'the branch to deploy from (default: the default branch)')
    .option('--fetch-host-keys', 'ask the servers for their keys, show the fingerprints and pin them in the manifest')
    .option('--no-fetch-host-keys', 'do not offer that')
    .option('--action <owner/repository@ref>', 'the Action that the workflow uses', 'OWNER/slipway@v1')
    .option('-y, --yes', 'ask nothing, and take the defaults')
    .option('--dry-run', 'show the files, and write nothing')
    .option('--json', 'print the result as JSON')
    .action(async (flags: Flags) => {
      const { init } = await import(/* webpackChunkName: "init" */ '../commands/init.js');
      const environment = process.env as Record<string, string>;
      const around = {
        workspace: process.cwd(),
        environment,
        reporter: terminal.reporter(flags.json),
        signal: terminal.signal,
      };
      const result = await init(
        around,
        { ...flags, nodes: flags.node },
        terminal.interactive && !flags.yes ? ask : undefined,
      );
      if (flags.json) terminal.json(result);
      else terminal.print(describe(result, flags.dryRun));
    });
}
