import { InputError } from '../errors.js';
import { shown } from '../manifest/expressions/pending.js';
import { type Manifest, SAMPLE_NUMBER } from '../manifest/load.js';
import type { Stage } from '../manifest/model.js';
import { addressOf } from '../manifest/resolve/address.js';
import type { BuiltStage } from '../manifest/resolve/stage.js';
import { unknown } from '../manifest/suggest.js';
import type { Task } from '../manifest/task.js';

export interface ListedStage {
  /** `previews` for the stage of pull requests. */
  readonly name: string;
  readonly url: string | undefined;
  readonly branches: readonly string[];
  readonly nodes: readonly {
    readonly name: string;
    readonly host: string;
    /** With the user and the port, where the manifest gives them. */
    readonly address: string;
    readonly roles: readonly string[];
    readonly path: string;
  }[];
}

export interface ListedTask extends Pick<Task, 'name' | 'kind' | 'description' | 'roles' | 'args'> {
  /** The events that run it. */
  readonly events: readonly string[];
  /** The stages that have it in this form. */
  readonly stages: readonly string[];
}

export interface Listing {
  readonly stages: readonly ListedStage[];
  readonly tasks: readonly ListedTask[];
}

const nameOf = ({ preview, name }: Stage) => (preview ? 'previews' : name);

const written = (text: string) => shown(text).replaceAll(String(SAMPLE_NUMBER), '${{ pr.number }}');

function listStage({ stage }: BuiltStage): ListedStage {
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
export function list({ outlines }: Manifest, only?: string): Listing {
  const chosen = outlines.filter(({ stage }) => only === undefined || nameOf(stage) === only);
  if (only !== undefined && chosen.length === 0) {
    throw new InputError(
      unknown(
        'stage',
        only,
        outlines.map(({ stage }) => nameOf(stage)),
      ),
    );
  }
  return { stages: chosen.map(listStage), tasks: listTasks(chosen.map(({ stage }) => stage)) };
}
