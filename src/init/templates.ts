import { stringify } from 'yaml';
import type { PresetName } from '../presets/index.js';

export interface ManifestPlan {
  /** Where editors find the JSON Schema. */
  readonly schema: string;
  readonly preset: PresetName | undefined;
  readonly source: string | undefined;
  readonly build: string | undefined;
  readonly knownHosts: readonly string[];
  readonly stage: string;
  readonly url: string | undefined;
  readonly branch: string;
  readonly nodes: readonly string[];
  readonly path: string;
}

export interface WorkflowPlan {
  readonly action: string;
  readonly stage: string;
  readonly branch: string;
  /** The manifest's folder in the repository. Empty at its root. */
  readonly folder: string;
  /** A new manifest's one stage goes unnamed, so that a pull request trigger added later gives previews. */
  readonly namesStage: boolean;
  readonly needsCorepack: boolean;
  readonly needsKnownHosts: boolean;
  /** It does not know `queue`, so there runs wait for Slipway's own lock. */
  readonly enterpriseServer: boolean;
}

/** Text as a YAML value on one line, quoted where it has to be. */
const value = (text: string) => stringify(text, { lineWidth: 0, blockQuote: false }).trimEnd();

const file = (...lines: (string | string[] | false)[]) =>
  `${lines.flatMap((line) => (line === false ? [] : line)).join('\n')}\n`;

const USES_PHP: readonly (PresetName | undefined)[] = ['laravel', 'symfony', 'wordpress', 'typo3', 'neos', 'magento2'];

export function manifestText(plan: ManifestPlan): string {
  const { preset, source, build, knownHosts, url } = plan;
  return file(
    `# yaml-language-server: $schema=${plan.schema}`,
    '',
    '# Brings the shared paths, excludes and tasks of a framework. `slipway list` shows its tasks.',
    preset ? `preset: ${preset}` : '# preset: static',
    '',
    '# The folder to deploy, and what to leave out of it. .gitignore is not applied.',
    `source: ${value(source ?? '.')}`,
    preset && preset !== 'node' ? '# exclude: [/tests, "*.map"]' : 'exclude: [/.env, /.github, /node_modules]',
    '',
    '# What outlives a release: it is kept in shared/ on each node, and linked into every release.',
    '# shared: { dirs: [uploads], files: [.env] }',
    knownHosts.length > 0 && [
      '',
      '# Slipway connects only to servers that show one of these keys.',
      'ssh:',
      '  known-hosts:',
      ...knownHosts.map((line) => `    - ${value(line)}`),
    ],
    '',
    '# A failure up to the end of `verify` puts every node back on the release that it had.',
    ...[
      build ? ['hooks:', '  package:', `    - local: ${value(build)}`] : '# hooks:',
      USES_PHP.includes(preset) && ['#   switch.after:', '#     - { service: php-fpm, sudo: true }'],
      preset === 'node' && ['#   switch.after:', '#     - { service: my-app, verb: restart, sudo: true }'],
      ['#   verify:', `#     - http: ${value(url ?? 'https://example.com')}`, '#       retries: 5'],
    ],
    '',
    'stages:',
    `  ${value(plan.stage)}:`,
    url ? `    url: ${value(url)}` : '    # url: https://example.com',
    `    branch: ${value(plan.branch)} # any other branch is refused`,
    '    nodes:',
    plan.nodes.map((node) => `      - ${value(node)}`),
    '    # Serve the site from current/ in this folder.',
    `    path: ${value(plan.path)}`,
  );
}

export function workflowText(plan: WorkflowPlan): string {
  return file(
    'name: Deploy',
    '',
    'on:',
    '  push:',
    '    branches:',
    `      - ${value(plan.branch)}`,
    '  workflow_dispatch:',
    '    inputs:',
    '      rollback:',
    '        description: Leave empty to deploy. "true" goes back one release; or give a release id or commit.',
    '        type: string',
    '',
    'permissions:',
    '  contents: read',
    '  deployments: write',
    '',
    !plan.enterpriseServer && [
      '# One run at a time. Without `queue`, a push would cancel a rollback that is waiting.',
      'concurrency:',
      `  group: ${value(`deploy-${plan.stage}`)}`,
      '  queue: max',
      '',
    ],
    'jobs:',
    '  deploy:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v7',
    '        with:',
    '          persist-credentials: false',
    plan.needsCorepack && '      - run: corepack enable',
    `      - uses: ${value(plan.action)}`,
    '        with:',
    plan.namesStage && `          stage: ${value(plan.stage)}`,
    plan.folder !== '' && `          working-directory: ${value(plan.folder)}`,
    '          rollback: ${{ inputs.rollback }}',
    '          ssh-key: ${{ secrets.SSH_KEY }}',
    plan.needsKnownHosts && '          known-hosts: ${{ vars.KNOWN_HOSTS }}',
  );
}
