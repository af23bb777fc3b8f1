import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../errors.js';
import { loadManifest } from '../manifest/load.js';
import { slug } from '../manifest/resolve/slug.js';
import type { SshOptions } from '../ssh/options.js';
import { Answers, type Ask, READ } from './answers.js';
import type { Detected } from './detect.js';
import { fetchHostKeys } from './host-keys.js';
import { manifestText } from './templates.js';

export interface InitOptions {
  readonly preset?: string | undefined;
  readonly nodes?: string | undefined;
  readonly path?: string | undefined;
  readonly url?: string | undefined;
  readonly source?: string | undefined;
  readonly stage?: string | undefined;
  readonly branch?: string | undefined;
  readonly fetchHostKeys?: boolean | undefined;
  /** The Action, as a workflow's `uses` names it. */
  readonly action: string;
  readonly dryRun?: boolean | undefined;
}

export type Surroundings = Omit<SshOptions, 'credentials'> & { readonly signal: AbortSignal };

const PLACEHOLDER = 'deploy@example.com';
const INSTALLED_SCHEMA = 'node_modules/slipway-deploy/slipway.schema.json';

/** The text of a new manifest, and what a workflow must know of it. */
export async function newManifest(
  around: Surroundings,
  options: InitOptions,
  detected: Detected,
  branch: string,
  ask?: Ask,
) {
  const { workspace, reporter } = around;
  const answers = new Answers(reporter, ask);
  const stage = READ.stage(options.stage ?? 'production');
  if (detected.evidence && options.preset === undefined)
    reporter.info(`Found ${detected.evidence}: preset ${detected.preset}.`);
  const preset = await answers.get('Preset', options.preset, detected.preset ?? 'none', READ.preset);
  const nodes = await answers.get('Servers, each as user@host[:port]', options.nodes, '', READ.nodes);
  const path = await answers.get(
    'Folder on the servers',
    options.path,
    `/var/www/${slug(basename(workspace))}`,
    READ.path,
  );
  const url = await answers.get('URL of the site, if it has one', options.url, '', READ.url);

  const given = options.fetchHostKeys === undefined ? undefined : options.fetchHostKeys ? 'yes' : 'no';
  if (options.fetchHostKeys && nodes.length === 0)
    throw new InputError('There is no server to fetch host keys from.', 'Add --node.');
  const fetch =
    nodes.length > 0 && (await answers.get('Fetch their host keys now?', given, ask ? 'yes' : 'no', READ.yes));
  const fetched = fetch ? await fetchHostKeys(nodes, around) : [];
  const trusted = fetched.length > 0 && (await answers.get('Trust these keys?', given, 'no', READ.yes));
  const hostKeys = trusted ? fetched : [];

  const published = `https://raw.githubusercontent.com/${options.action.replace('@', '/')}/slipway.schema.json`;
  const text = manifestText({
    ...{ preset, stage, url, branch, path, build: detected.build },
    schema: existsSync(join(workspace, INSTALLED_SCHEMA)) ? `./${INSTALLED_SCHEMA}` : published,
    source: options.source || (preset === detected.preset ? detected.source : undefined),
    knownHosts: hostKeys.map(({ line }) => line),
    nodes: nodes.length > 0 ? nodes : [PLACEHOLDER],
  });
  const pinned = nodes.length > 0 && nodes.every((node) => hostKeys.some((key) => key.node === node));
  return { text, stage, branch, hostKeys, pinned, hasNodes: nodes.length > 0 };
}

/** What a workflow must know of a manifest that is there already. */
export async function oldManifest({ workspace }: Surroundings, options: InitOptions, name: string, branch: string) {
  const { preset, nodes, path, url, source, fetchHostKeys } = options;
  if (preset || nodes || path || url || source || fetchHostKeys) {
    throw new InputError(
      `${name} exists, and init overwrites nothing.`,
      'Edit it, or move it away and run init again.',
    );
  }
  const { stageNames, outlines } = await loadManifest({ workspace });
  const stage = outlines.find(({ stage }) => stage.name === (options.stage ?? stageNames[0]))?.stage;
  if (!stage)
    throw new InputError(`${name} has no stage${options.stage ? ` "${options.stage}"` : ''} for a workflow to deploy.`);
  const pinned = stage.targets.every(({ node }) => node.local || node.ssh.knownHosts);
  return {
    text: undefined,
    stage: stage.name,
    branch: options.branch ?? stage.branches[0] ?? branch,
    hostKeys: [],
    pinned,
    hasNodes: true,
  };
}
