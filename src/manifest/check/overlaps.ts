import { isPending } from '../expressions/pending.js';
import type { Problems } from '../problems.js';
import { machine, placeOf } from '../resolve/place.js';
import type { BuiltStage } from '../resolve/stage.js';
import type { PlacedTarget } from '../resolve/targets.js';

interface Overlap {
  readonly inner: PlacedTarget;
  readonly outer: PlacedTarget;
  readonly equal: boolean;
}

/** The deploy paths that are equal to another one on their machine, or lie inside it. */
function overlaps(all: readonly PlacedTarget[]): Overlap[] {
  const settled = all.filter(({ target }) => !isPending(placeOf(target)));
  const byPlace = new Map(settled.toReversed().map((one) => [placeOf(one.target), one]));
  return settled.flatMap((inner) => {
    const parts = inner.target.path.split('/');
    return parts.flatMap((_, index) => {
      const outer = byPlace.get(machine(inner.target) + parts.slice(0, index + 1).join('/'));
      return outer && outer !== inner ? { inner, outer, equal: index === parts.length - 1 } : [];
    });
  });
}

/**
 * Refuses overlapping paths. Two stages may name the very same folder, as a canary stage does, so that is only a
 * warning. A preview never may, since its folder is removed whole.
 */
export function checkOverlaps(stages: readonly BuiltStage[], problems: Problems, warnings?: Problems): void {
  const report = ({ inner, outer }: Overlap, to: Problems | undefined, message: string) => {
    // A path that both inherit says nothing about which node is at fault.
    const inherited =
      inner.path.position().path === outer.path.position().path && inner.node.value !== outer.node.value;
    to?.addMissing(inherited ? inner.node : inner.path, ['path', 'port', 'host'], message);
  };
  for (const { placed, title } of stages) {
    for (const overlap of overlaps(placed)) {
      const [inner, outer] = [overlap.inner.target, overlap.outer.target];
      const what = inner.node === outer.node ? `Apps "${outer.app.name}" and "${inner.app.name}"` : 'Two nodes';
      const how = overlap.equal ? `one path, ${inner.path}` : `nested paths, ${inner.path} inside ${outer.path}`;
      report(
        overlap,
        problems,
        `${what} in ${title} have ${how}, on ${inner.node.host}. Give each a folder of its own.`,
      );
    }
  }
  const stageOf = new Map(stages.flatMap((built) => built.placed.map((one) => [one, built] as const)));
  for (const overlap of stages.length > 1 ? overlaps([...stageOf.keys()]) : []) {
    const [inner, outer] = [stageOf.get(overlap.inner), stageOf.get(overlap.outer)];
    if (!inner || !outer || inner === outer) continue;
    const where = `${overlap.outer.target.path} on ${overlap.outer.target.node.host}`;
    const how = `The path of ${inner.title} ${overlap.equal ? 'is also' : 'lies inside'} that of ${outer.title}, ${where}.`;
    if (overlap.equal && !inner.stage.preview && !outer.stage.preview) {
      report(overlap, warnings, `${how} Deploying one replaces the other.`);
    } else report(overlap, problems, `${how} Give each a folder of its own.`);
  }
}
