import { SlipwayError } from '../errors.js';
import type { Facts } from '../release/survey.js';
import type { Target } from '../release/target.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import exclusivelyText from './exclusively.sh';
import haltText from './halt.sh';
import instanceText from './instance.sh';
import { FIND_MANAGER } from './managers.js';
import managersText from './managers.sh';
import reconcileText from './reconcile.sh';

const INSTANCE = shellFile(instanceText);

export const RECONCILE = lines(
  FIND_MANAGER,
  INSTANCE,
  ...[exclusivelyText, managersText, haltText, reconcileText].map(shellFile),
);

/** One process of one release. */
export interface Instance {
  readonly release: string;
  readonly name: string;
}

export interface ProcessState extends Instance {
  readonly via: string | undefined;
  /** `restarting`: its manager has started it again twice within the last minute. */
  readonly state: 'starting' | 'running' | 'restarting' | 'stopped';
  readonly pid: number | undefined;
  /** A socket's path, or a port. */
  readonly address: string | undefined;
}

export interface Inspection extends ProcessState {
  readonly listening: boolean;
  /** Its last lines. */
  readonly output: readonly string[];
}

export interface Changes {
  readonly started: readonly Instance[];
  readonly stopped: readonly Instance[];
  readonly crontab: boolean;
}

/** The calls of reconcile.sh. */
export const STEPS = {
  start: (release: string, trial: boolean) =>
    lines(sh`each ${release} start_on_socket`, trial && sh`each ${release} start_trial`),
  endTrials: (release: string) => sh`each ${release} end_trial`,
  takeOver: (release: string) => sh`take_over ${release}`,
  settle: sh`settle`,
};

export async function reconcile(target: Target, calls: Script, signal: AbortSignal): Promise<Changes> {
  const facts = await target.work(lines(RECONCILE, calls), { signal });
  const [name, port] = facts.get('taken')?.split(' ') ?? [];
  if (name) {
    throw new SlipwayError(
      `Process "${name}" cannot have port ${port}: something that Slipway did not start listens there.`,
      'Stop that, in a switch.before hook if it serves the site now, or choose another port.',
    );
  }
  const instances = (key: string) =>
    facts.all(key).map((line) => {
      const [release = '', name = ''] = line.split(' ');
      return { release, name };
    });
  return { started: instances('started'), stopped: instances('stopped'), crontab: facts.get('crontab') !== undefined };
}

function statesIn(facts: Facts): ProcessState[] {
  return facts.all('state').map((line) => {
    const [release = '', name = '', via, word, ...rest] = line.split(' ');
    const state = word === 'starting' || word === 'stopped' ? word : 'running';
    const looping = state === 'running' && facts.all('looping').includes(`${release} ${name}`);
    const address = rest.join(' ');
    return {
      ...{ name, release, state: looping ? 'restarting' : state, via: via === 'none' ? undefined : via },
      pid: state === 'running' ? Number(word) : undefined,
      address: state === 'running' && address !== 'none' ? address : undefined,
    };
  });
}

/** The live release's processes, and any other that is left. Needs no lock. */
export async function listProcesses(target: Target): Promise<ProcessState[]> {
  return statesIn(await target.look(lines(INSTANCE, sh`say_states`)));
}

export async function inspect(target: Target, { release, name }: Instance): Promise<Inspection> {
  const facts = await target.change(lines(INSTANCE, sh`inspect ${release} ${name}`));
  const [state] = statesIn(facts);
  if (!state) throw new Error(`The node said nothing of process ${name}.`);
  return { ...state, listening: facts.get('listening') !== undefined, output: facts.all('output') };
}
