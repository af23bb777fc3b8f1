import type { Stage } from '../model.js';
import type { Place, Problems } from '../problems.js';
import type { BuiltStage } from '../resolve/stage.js';
import type { Task } from '../task.js';

const isOwn = (place: Place) => place.position().path.startsWith('previews');

/** Whether the texts come out the same for a preview as for a stage. Only `vars` can be compared ahead of a run. */
function readsAlike(texts: readonly string[], previews: Stage, stage: Stage): boolean {
  return [...texts.join('\n').matchAll(/\$\{\{\s*(.*?)\s*\}\}/gs)].every(([, expression = '']) => {
    const name = /^vars\.([\w-]+)$/.exec(expression)?.[1];
    return name && previews.targets.some(({ vars }) => stage.targets.some((other) => other.vars[name] === vars[name]));
  });
}

function sharesNode(a: Stage, b: Stage): boolean {
  const places = ({ targets }: Stage) => targets.map(({ node }) => `${node.host}:${node.ssh.port ?? 22}`);
  return places(a).some((place) => places(b).includes(place));
}

/** The parts of a task that reach a stage's service or address when a preview runs them. */
function strays(task: Task, previews: Stage, stages: readonly Stage[]): Task[] {
  if (task.if !== undefined) return [];
  if (task.kind === 'steps') return task.steps.flatMap((step) => strays(step, previews, stages));
  const reaches = (stage: Stage) => {
    if (task.kind === 'service') return sharesNode(previews, stage) && readsAlike(task.services, previews, stage);
    if (task.kind !== 'http') return false;
    const host = Object.entries(task.http.headers).find(([name]) => name.toLowerCase() === 'host')?.[1];
    return readsAlike([task.http.url, host ?? ''], previews, stage);
  };
  return stages.some(reaches) ? [task] : [];
}

/**
 * Warns of `service` and `http` hooks that were written for the stages, and that previews run unchanged.
 * Returns whether a check is among them.
 */
export function checkInherited(outlines: readonly BuiltStage[], warnings: Problems): boolean {
  const previews = outlines.find(({ stage }) => stage.preview);
  const stages = outlines.filter((other) => other !== previews).map(({ stage }) => stage);
  let checks = false;
  for (const [event, steps] of previews?.hooks ?? []) {
    for (const { task, entry, written } of steps) {
      const runs = previews?.stage.hooks.get(event)?.some((step) => step.task === task);
      if (!previews || !runs || event.startsWith('teardown') || isOwn(entry) || isOwn(written)) continue;
      for (const { kind } of strays(task, previews.stage, stages)) {
        checks ||= kind === 'http';
        const [effect, remedy] =
          kind === 'http'
            ? ['requests an address that is not theirs', 'Build its URL from ${{ stage.url }}, or give']
            : ['acts on the same service as a stage', 'Give'];
        warnings.add(
          entry,
          `Previews inherit this hook, which ${effect}. ${remedy} them their own previews.hooks."${event}".`,
        );
      }
    }
  }
  return checks;
}
