import { connectNodes } from '../engine/connect.js';
import type { Context } from '../engine/context.js';
import { type Options, targetsFor } from '../engine/options.js';
import type { Stage } from '../manifest/model.js';
import { onAll } from '../release/all.js';
import { checkPlace, withoutLocking } from '../release/deploy-path.js';
import { describeFreeze, type Freeze, freezeOf, setFreeze } from '../release/freeze.js';
import { describeHolder, parseHolder } from '../release/lock.js';
import { Facts, parseSurvey } from '../release/survey.js';

export interface FreezeOptions extends Options {
  readonly reason?: string | undefined;
}

export interface Frozen {
  readonly name: string;
  /** As it is when the command has ended. */
  readonly freeze: Freeze | null;
}

/** Makes the stage refuse deploys until `unfreeze`. */
export function freeze(context: Context, stage: Stage, options: FreezeOptions = {}): Promise<Frozen[]> {
  const { origin, reporter } = context;
  const since = `${new Date().toISOString().slice(0, 19)}Z`;
  const reason =
    reporter.redactor
      .redact(options.reason ?? '')
      .replace(/\s+/g, ' ')
      .trim() || undefined;
  return change(context, stage, options, { origin, since, reason });
}

export function unfreeze(context: Context, stage: Stage, options: Options = {}): Promise<Frozen[]> {
  return change(context, stage, options, undefined);
}

function change(context: Context, stage: Stage, options: Options, wanted: Freeze | undefined): Promise<Frozen[]> {
  const { reporter } = context;
  const nodes = connectNodes(context, stage, targetsFor(stage, options));
  return onAll(nodes.targets, async (target) => {
    if (options.dryRun) await target.survey();
    else {
      const script = withoutLocking(target.settings.path, wanted !== undefined, setFreeze(wanted));
      target.state = parseSurvey(new Facts(target.check(await (await target.link.shell()).ask(script))));
      checkPlace(target.state.root, target.state.facts);
    }
    const before = freezeOf(target.state);
    const [froze, lifted] = options.dryRun ? ['Would be frozen', 'Would lift'] : ['Frozen', 'Lifted'];
    const lifting = before ? `${lifted} the freeze ${describeFreeze(before)}` : 'Not frozen.';
    reporter.info(wanted ? `${froze} ${describeFreeze(wanted)}` : lifting, target.label);
    const holder = target.state.facts.get('holder');
    if (wanted && holder !== undefined) {
      reporter.warn(`A run is under way, and is not stopped: ${describeHolder(parseHolder(holder))}.`, target.label);
    }
    return { name: target.label, freeze: (options.dryRun ? before : wanted) ?? null };
  }).finally(() => nodes.close());
}
