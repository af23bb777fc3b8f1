import { asSlipwayError, Cancelled, explain, InputError, messageOf, SlipwayError } from '../errors.js';
import type { Step, Strings } from '../manifest/model.js';
import { unknown } from '../manifest/suggest.js';
import type { Task } from '../manifest/task.js';
import { NodesFailed } from '../release/all.js';
import type { Target } from '../release/target.js';
import { bindArguments } from './arguments.js';
import { perform } from './perform.js';
import type { Scope } from './scope.js';
import { runsOnRunner, select } from './select.js';
import { titleOf } from './title.js';

/** The manifest is checked for cycles, but a module can call what it likes. */
const DEEPEST = 50;

export class TaskFailed extends SlipwayError {
  readonly task: string;
  /** The targets where it failed. Empty for a task on the runner. */
  readonly labels: readonly string[];

  constructor(task: Task, cause: SlipwayError) {
    const several = cause instanceof NodesFailed && new Set([...cause.failures.values()].map(messageOf)).size > 1;
    const said = cause.message.startsWith(`${task.name}: `) ? cause.message.slice(task.name.length + 2) : cause.message;
    const message = cause instanceof NodesFailed ? `on${several ? '\n' : ' '}${said}` : `on the runner: ${said}`;
    super(`"${task.name}" failed ${message}`, cause.remedy, { cause });
    this.task = task.name;
    this.labels = cause instanceof NodesFailed ? [...cause.failures.keys()] : [];
  }
}

/** Runs the hooks of an event, in order. */
export async function fire(scope: Scope, event: string): Promise<void> {
  for (const hook of scope.stage.hooks.get(event) ?? []) await runHook(scope, hook);
}

export async function runHook(scope: Scope, hook: Step): Promise<void> {
  await runStep(scope, hook, {}).catch((error) => {
    if (!scope.onFailure || scope.signal.aborted) throw error;
    scope.onFailure(asSlipwayError(error));
  });
}

/** Runs the `.failed` hooks of a task, a phase or a command. Their own failures are warnings. */
export async function fireFailed(scope: Scope, name: string, error: unknown): Promise<void> {
  const warn = (problem: unknown) => scope.reporter.warn(explain(problem));
  const facts = { ...scope.facts, state: 'failed' as const, error: messageOf(error) };
  await fire({ ...scope, facts, choose: undefined, onceAmong: undefined, onFailure: warn }, `${name}.failed`).catch(
    warn,
  );
}

export function stepsOf({ stage }: Pick<Scope, 'stage'>, name: string): readonly Step[] {
  const steps = stage.tasks.get(name);
  if (!steps) throw new InputError(unknown('task', name, [...stage.tasks.keys()]), '"slipway list" shows them all.');
  return steps;
}

export async function runNamed(scope: Scope, name: string, args: Strings): Promise<string | undefined> {
  let output: string | undefined;
  for (const step of stepsOf(scope, name)) output = (await runStep(scope, step, args)) ?? output;
  return output;
}

function runStep(scope: Scope, { task, apps }: Step, args: Strings): Promise<string | undefined> {
  const ofApps = (targets: readonly Target[]) => targets.filter(({ settings }) => apps.includes(settings.app));
  const narrowed = { ...scope, targets: ofApps(scope.targets), onceAmong: scope.onceAmong && ofApps(scope.onceAmong) };
  return runTask(narrowed, task, args);
}

/** A part or a hook takes the value of the task around it, where both declare the same argument. */
function inherited({ args }: Scope, task: Task): Strings {
  const shared = Object.entries(args).filter(([name, value]) => name in task.args && value !== '');
  return Object.fromEntries(shared.map(([name, value]) => [name, String(value)]));
}

/** Runs a task, with its own hooks around it. Resolves to its output on the first target. */
async function runTask(outer: Scope, task: Task, args: Strings = {}): Promise<string | undefined> {
  outer.signal.throwIfAborted();
  if (outer.depth > DEEPEST) throw new InputError(`"${task.name}" keeps calling itself.`);
  const choice = outer.choose?.(task) ?? 'all';
  const scope = { ...outer, args: { ...outer.args, ...bindArguments(task, { ...inherited(outer, task), ...args }) } };
  const onRunner = runsOnRunner(task);
  if (task.capture !== undefined) scope.captured.declare(task.capture);
  if (task.capture !== undefined && task.skipped) {
    scope.reporter.warn(`"${task.name}" is skipped, so it captures nothing as tasks.${task.capture}.`);
  }
  const targets = choice === 'skip' ? [] : select(scope, task, onRunner);
  if (targets.length === 0) return undefined;

  const inner = { ...scope, depth: scope.depth + 1, choose: choice === 'all' ? undefined : scope.choose };
  const titled = { ...task, name: titleOf(task, scope, targets) };
  const around = (suffix: string) => (task.named ? fire(inner, `${task.name}.${suffix}`) : undefined);
  await around('before');
  let output: string | undefined;
  try {
    const assignment = {
      engine: { fire, runNamed, runTask },
      scope: { ...inner, depth: scope.depth },
      task: titled,
      targets,
      onRunner,
    };
    if (choice !== 'around' || task.kind === 'steps') output = await perform(assignment);
  } catch (cause) {
    if (cause instanceof Cancelled || scope.signal.aborted) throw scope.signal.reason ?? cause;
    const error = cause instanceof TaskFailed ? cause : new TaskFailed(titled, asSlipwayError(cause));
    if (task.named) await fireFailed(inner, task.name, error);
    if (!task.continueOnError) throw error;
    scope.reporter.warn(explain(error));
    return undefined;
  }
  await around('after');
  return output;
}
