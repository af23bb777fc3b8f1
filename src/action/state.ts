import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { getState, saveState, warning } from '@actions/core';
import type { Journal } from '../engine/progress.js';
import { explain } from '../errors.js';
import type { OwnComment } from '../github/comments.js';
import type { Entry } from '../github/entry.js';
import type { Access, Inputs } from './inputs.js';

/** What the post step has to finish, should the main step be killed now. It holds no secret. */
export interface Leftovers {
  readonly journal?: Journal | undefined;
  /** Deployments without their last status. */
  readonly entries?: readonly Entry[] | undefined;
  readonly comment?: OwnComment | undefined;
}

interface MainStep {
  readonly pid: number;
  readonly started: string | undefined;
  /** Holds the leftovers. The runner's own state would be out of date, where the process outlives its step. */
  readonly file: string;
  /** Within nested composite actions, the runner gives a post step the inputs of another action. */
  readonly inputs: Pick<Inputs, 'manifest' | 'workingDirectory' | 'record'>;
  readonly hadCredentials: boolean;
}

/** Milliseconds: a cancelled main step ends by itself within ten seconds. */
const TIME_TO_END = 15_000;

/** When a living process started, which tells it from a later one with its id. Only Linux has container jobs. */
function startOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ');
    return fields?.[0] === 'Z' ? undefined : fields?.[19];
  } catch {
    return undefined;
  }
}

export const hasCredentials = ({ credentials }: Access) => Boolean(credentials.key || credentials.password);

/** For the main step: gives the function that keeps its leftovers up to date. A full disk must not stop the run. */
export function keepLeftovers(all: Inputs): (changes: Leftovers) => void {
  // Without the file, the toolkit would print the state to the log.
  if (!process.env.GITHUB_STATE) return () => {};
  const { manifest, workingDirectory, record } = all;
  const { pid } = process;
  const file = join(process.env.RUNNER_TEMP || tmpdir(), `slipway-${randomUUID()}.json`);
  const inputs = { manifest, workingDirectory, record };
  const main: MainStep = { pid, started: startOf(pid), file, inputs, hadCredentials: hasCredentials(all) };
  let warned = false;
  const giveUp = (error: unknown) => {
    if (!warned) warning(`If this step is killed, the post step may not be able to finish its work. ${explain(error)}`);
    warned = true;
  };
  try {
    saveState('main', main);
  } catch (error) {
    giveUp(error);
  }
  const leftovers: Leftovers = {};
  return (changes) => {
    try {
      if (!Object.values(Object.assign(leftovers, changes)).some(Boolean)) return rmSync(file, { force: true });
      writeFileSync(`${file}.new`, JSON.stringify(leftovers), { mode: 0o600 });
      renameSync(`${file}.new`, file);
    } catch (error) {
      // Given an older entry, the post step could undo a release that has been verified since.
      for (const path of [file, `${file}.new`]) rmSync(path, { force: true });
      giveUp(error);
    }
  };
}

/** In a container job, the runner's signals stop at `docker exec`: the main step runs on, and is cancelled from here. */
async function end({ pid, started }: MainStep): Promise<void> {
  const lives = () => started !== undefined && startOf(pid) === started;
  for (const signal of ['SIGINT', 'SIGKILL']) {
    try {
      if (lives()) process.kill(pid, signal);
    } catch {
      // It has just ended.
    }
    for (const until = performance.now() + TIME_TO_END; lives() && performance.now() < until; ) await sleep(50);
  }
}

/** For the post step: what the main step has left, once it is over. */
export async function takeLeftovers(): Promise<(Leftovers & MainStep) | undefined> {
  const main: MainStep | null = JSON.parse(getState('main') || 'null');
  if (!main) return undefined;
  await end(main);
  if (!existsSync(main.file)) return undefined;
  const leftovers = JSON.parse(readFileSync(main.file, 'utf8'));
  rmSync(main.file);
  return { ...leftovers, ...main };
}
