import { readCheckout } from '../../git/checkout.js';
import { leadsTo } from '../../git/refs.js';
import type { Task } from '../../manifest/task.js';
import { some } from '../../report/plain.js';
import type { Choice } from '../../tasks/scope.js';
import { runsOnRunner } from '../../tasks/select.js';
import { sendsFiles } from '../../transfer/method.js';
import type { Transfers } from '../../transfer/transfers.js';
import { readChangelog } from '../announce.js';
import { type BuildInputs, buildInputs, differences } from '../build-inputs.js';
import { admit } from '../refs.js';
import type { Run } from '../run.js';
import { mayBuild } from '../shards.js';
import { nameUncommitted, readEdits } from '../uncommitted.js';
import { plan } from './initialize.js';

/**
 * The `package` phase. A stage that shares an earlier stage's build leaves out the tasks on the runner, and takes what
 * they captured.
 */
export async function build(run: Run, transfers: Transfers): Promise<void> {
  const inputs = buildInputs(run.scope());
  discardOtherBuild(run, transfers, inputs);
  const { built } = transfers;
  const labels = run.targets.map(({ label }) => label);
  const choose = (task: Task): Choice => {
    if (!built || !runsOnRunner(task)) return run.command.choose?.(task) ?? 'itself';
    const { capture } = task;
    if (capture !== undefined)
      for (const label of labels) run.captured.set(capture, label, built.captured[capture] ?? '');
    return 'skip';
  };
  await run.phase('package', undefined, { choose, localEnv: (cwd) => run.packages.variables(cwd) });
  transfers.built ??= { stage: run.stage.name, inputs, captured: run.captured.view(labels) };
  if (mayBuild(run.stage) && !run.dryRun) await followHead(run, transfers);
  await recordUncommitted(run, transfers);
}

/** A build bakes its variables into its files, so it serves a later stage only if that would give it the same ones. */
function discardOtherBuild({ context, stage }: Run, transfers: Transfers, inputs: BuildInputs): void {
  const { built } = transfers;
  const names = built && inputs.size > 0 ? differences(built.inputs, inputs) : [];
  if (names.length === 0) return;
  context.reporter.notice(`${stage.name} gets a build of its own. It differs from ${built?.stage} in ${some(names)}.`);
  transfers.discardBuild();
}

async function recordUncommitted(run: Run, transfers: Transfers): Promise<void> {
  const { context, stage, history, progress } = run;
  const targets = run.preparing.map(({ settings }) => settings);
  const counts = await nameUncommitted(context, stage, targets, (await transfers.edits) ?? []);
  for (const target of run.preparing) {
    const uncommitted = sendsFiles(target.settings) && counts.get(target.settings.app);
    if (uncommitted) plan(run, history, target, { ...progress.moveOf(target).release, uncommitted });
  }
}

/** A hook may have committed, pulled or checked out. The files that are sent are then those of another commit. */
async function followHead(run: Run, transfers: Transfers): Promise<void> {
  const { context, stage, progress, history } = run;
  const { checkout, workspace, environment } = context;
  const sending = run.preparing.filter(({ settings }) => sendsFiles(settings));
  if (!checkout.fromGit || checkout.merged || !checkout.sha || !progress.release || sending.length === 0) return;
  const now = await readCheckout(workspace, environment);
  if (now.failure) throw now.failure;
  if (!now.fromGit || !now.sha || now.sha === checkout.sha) return;

  // A commit on top of the one that the stage has admitted keeps its tag and branch.
  const onTop = await leadsTo(workspace, checkout.sha, now.sha, environment);
  const before = onTop && sending[0] ? progress.moveOf(sending[0]).release : undefined;
  // In place, so that later stages of a rollout, and whatever reports on the run, see it too.
  Object.assign(checkout, now, { branch: now.branch ?? before?.branch, tag: before?.tag });
  transfers.edits = readEdits(context);
  const refs = await admit(context, stage);
  context.reporter.info(`A hook has moved the checkout. The release is of commit ${now.sha.slice(0, 7)}.`);
  for (const target of sending)
    plan(run, history, target, { ...progress.moveOf(target).release, ...refs, commit: now.sha });
  if (sending[0] !== run.preparing[0]) return;
  progress.release = { ...progress.release, commit: now.sha };
  run.recording?.amend?.(progress.release);
  await readChangelog(run);
}
