import { statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { type Context, createContext } from '../engine/context.js';
import type { Journal } from '../engine/progress.js';
import { InputError } from '../errors.js';
import { connectGitHub, type GitHub } from '../github/connect.js';
import type { Entry } from '../github/entry.js';
import { readEvent, type WorkflowEvent } from '../github/event.js';
import { type CommandName, chooseCommand } from './choose.js';
import { type Inputs, readInputs } from './inputs.js';
import { leave } from './state.js';
import type { Step } from './step.js';

export interface Session {
  readonly inputs: Inputs;
  readonly event: WorkflowEvent;
  readonly command: CommandName;
  readonly context: Context;
  readonly github: GitHub | undefined;
}

/** What the runner gives to an action but not to a `run` step, and so not to a task either. */
const WITHHELD = /^(INPUT_|ACTIONS_RUNTIME_TOKEN$)/;

/** Reads the inputs, and builds from them what the commands need. */
export async function openSession({ log, reporter, signal }: Step): Promise<Session> {
  const inputs = readInputs(log.redactor);
  // From the process itself, so that no child gets them: not git, not rsync, not one that a user's module starts.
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
  const context = await createContext({ workspace, environment, taskEnv, credentials, reporter, signal });

  const entries = new Map<string, Entry>();
  const github = connectGitHub(context, {
    token: inputs.githubToken,
    saveEntry(key, entry) {
      if (entry) entries.set(key, entry);
      else entries.delete(key);
      leave('entries', entries.size > 0 ? [...entries.values()] : undefined);
    },
    saveComment: (comment) => leave('comment', comment),
  });
  const recorder = inputs.record ? github?.recorder : undefined;
  const saveJournal = (journal: Journal | undefined) => leave('journal', journal);
  const event = await readEvent(context.environment);
  const command = chooseCommand(inputs, event);
  return { inputs, event, command, github, context: { ...context, recorder, saveJournal } };
}
