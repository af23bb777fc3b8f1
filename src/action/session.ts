import { statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Command } from '../commands/command.js';
import { type Context, createContext } from '../engine/context.js';
import { InputError } from '../errors.js';
import { connectGitHub, type GitHub, onGitHub } from '../github/connect.js';
import type { Entry } from '../github/entry.js';
import { readEvent, type WorkflowEvent } from '../github/events.js';
import type { Manifest } from '../manifest/load.js';
import { type Access, type Inputs, readInputs } from './inputs.js';
import { keepLeftovers } from './state.js';
import type { Step } from './step.js';

export interface Session {
  readonly inputs: Inputs;
  readonly event: WorkflowEvent;
  readonly command: Command;
  readonly context: Context;
  readonly github: GitHub | undefined;
}

/** A session with its manifest. Its context may be that of a worktree. */
export type Job = Session & { readonly manifest: Manifest };

/** What the runner gives to an action but not to a `run` step, and so not to a task either. */
const WITHHELD = /^(INPUT_|ACTIONS_RUNTIME_TOKEN$)/;

export function contextFor(
  { log, reporter, signal }: Step,
  inputs: Access & Pick<Inputs, 'workingDirectory'>,
): Promise<Context> {
  // The variables leave the process itself, so that no child gets them: not git, not rsync, not one that a module starts.
  for (const name of Object.keys(process.env)) if (WITHHELD.test(name)) delete process.env[name];

  const root = process.env.GITHUB_WORKSPACE || process.cwd();
  const workspace = resolve(root, inputs.workingDirectory ?? '.');
  if (!statSync(workspace, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`There is no folder ${workspace}.`, 'Check "working-directory", and the checkout step.');
  }
  log.locate = (file) => relative(root, resolve(workspace, file)).replaceAll('\\', '/');
  const { credentials, taskEnv } = inputs;
  // A task that wrote to the state file would be giving orders to the post step.
  const environment = { ...process.env, GITHUB_STATE: undefined };
  return createContext({ workspace, environment, taskEnv, credentials, reporter, signal });
}

/** The event knows the branch of its commit better than GITHUB_REF does, which is often just the default branch. */
export function inLightOf({ commit, upstream }: WorkflowEvent, context: Context): Context {
  const { checkout, origin } = context;
  // Without a repository, the files are what the earlier run built.
  const sha = upstream && !checkout.fromGit && !checkout.failure ? commit?.sha : checkout.sha;
  const branch = (sha === commit?.sha && commit?.branch) || checkout.branch;
  const run = origin.run && { ...origin.run, upstream: upstream?.run };
  return { ...context, checkout: { ...checkout, sha, branch }, origin: { ...origin, run } };
}

/**
 * Reads the inputs and the event, and builds from them what the commands need. `chooseCommand` is passed in so that
 * the post step, which shares this file, does not load the commands.
 */
export async function openSession(
  step: Step,
  chooseCommand: (inputs: Inputs, event: WorkflowEvent) => Command,
): Promise<Session> {
  const inputs = readInputs(step.log.redactor, (text) => step.reporter.warn(text));
  step.reporter.verbose = inputs.verbose;
  const plain = await contextFor(step, inputs);
  const event = await readEvent(plain.environment);
  const command = chooseCommand(inputs, event);
  const leave = keepLeftovers(inputs);
  const context: Context = { ...inLightOf(event, plain), saveJournal: (journal) => leave({ journal }) };

  const entries = new Map<string, Entry>();
  const github = connectGitHub(context, {
    token: inputs.githubToken,
    requested: event.deployment,
    saveEntry(key, entry) {
      if (entry) entries.set(key, entry);
      else entries.delete(key);
      leave({ entries: entries.size > 0 ? [...entries.values()] : undefined });
    },
    saveComment: (comment) => leave({ comment }),
  });
  return { inputs, event, command, github, context: onGitHub(context, github, inputs.record) };
}
