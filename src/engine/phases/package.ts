import type { Task } from '../../manifest/task.js';
import type { Choice } from '../../tasks/scope.js';
import { runsOnRunner } from '../../tasks/select.js';
import type { Transfers } from '../../transfer/transfers.js';
import type { Run } from '../run.js';

/** The `package` phase. A rollout's later stages leave out its tasks on the runner, and take what those captured. */
export async function build(run: Run, transfers: Transfers): Promise<void> {
  const { built } = transfers;
  const labels = run.targets.map(({ label }) => label);
  const choose = (task: Task): Choice => {
    if (!built || !runsOnRunner(task)) return run.command.choose?.(task) ?? 'itself';
    const { capture } = task;
    if (capture !== undefined) for (const label of labels) run.captured.set(capture, label, built[capture] ?? '');
    return 'skip';
  };
  await run.phase('package', undefined, { choose, localEnv: (cwd) => run.packages.variables(cwd) });
  transfers.built ??= run.captured.view(labels);
}
