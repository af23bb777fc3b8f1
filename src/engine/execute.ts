import { asSlipwayError, explain } from '../errors.js';
import type { Stage } from '../manifest/model.js';
import { tryOnAll } from '../release/all.js';
import { storeLog } from '../release/logs.js';
import { timeStamp } from '../release/record.js';
import type { Target } from '../release/target.js';
import { Transcript } from '../report/transcript.js';
import { DRY_RUN } from './bare-outcome.js';
import { AFTER_CANCEL } from './cancellation.js';
import type { Context } from './context.js';
import { fail } from './fail.js';
import { Skipped } from './open.js';
import type { Outcome } from './outcome.js';
import { type Command, Run } from './run.js';
import { warmUp } from './warm-up.js';

/** Milliseconds. Storing the log is the least of a run's duties, and must not keep it from ending. */
const LOG_TIME = 30_000;

type Ending = Pick<Outcome, 'result' | 'reason' | 'error'>;

/** Runs a command's steps. However they end, the nodes are put back if need be, unlocked, and given the log. */
export async function execute(
  context: Context,
  stage: Stage,
  command: Command,
  steps: (run: Run) => Promise<Outcome['result']>,
): Promise<Outcome> {
  const started = new Date();
  // A dry run leaves no trace: its targets take no changes, and nothing records it.
  const around = command.dryRun ? { ...context, recorder: undefined, saveJournal: undefined } : context;
  const run = new Run(around, stage, command);
  const transcript = new Transcript();
  const detach = context.reporter.attach({
    write(event) {
      if (event.type === 'phase-end') run.timeline.push(event.timing);
      transcript.write(event);
    },
  });
  try {
    warmUp(stage, run.targets, command);
    const ending = await steps(run).then(
      (result): Ending => (run.dryRun ? { result: 'skipped', reason: DRY_RUN } : { result }),
      (error) => end(run, error),
    );
    const outcome = outcomeOf(run, ending);
    // In this order, so that unlocking never waits behind the log.
    const [unlocked] = await Promise.all([run.nodes.unlock(), store(run, outcome, started, transcript)]);
    const recorded = run.recording?.finish(outcome);
    if (unlocked) around.saveJournal?.(undefined);
    await run.processes.stops.wait(run.cancelled.aborted ? AbortSignal.timeout(AFTER_CANCEL.stops) : context.signal);
    return { ...outcome, changes: await run.changes.total(), deploymentId: await recorded };
  } catch (error) {
    await run.nodes.unlock();
    throw error;
  } finally {
    detach();
    run.close();
  }
}

async function end(run: Run, cause: unknown): Promise<Ending> {
  if (cause instanceof Skipped) return { result: 'skipped', reason: cause.message };
  const error = asSlipwayError(cause);
  if (run.progress.state !== 'verified') return { result: 'failed', error: await fail(run, error) };
  run.context.reporter.warn(`The release is live, but the steps after that did not finish. ${error.message}`);
  return { result: run.command.kind === 'rollback' ? 'rolled-back' : 'deployed' };
}

function outcomeOf({ stage, progress, timeline, captured }: Run, ending: Ending): Outcome {
  return {
    ...ending,
    stage: stage.name,
    url: stage.url,
    release: progress.release,
    previous: progress.previous,
    nodes: progress.nodes(),
    timeline,
    captured: captured.view(stage.targets.map(({ label }) => label)),
  };
}

async function store(
  run: Run,
  { result, release, error }: Outcome,
  started: Date,
  transcript: Transcript,
): Promise<void> {
  const { origin, reporter, signal } = run.context;
  if (result === 'skipped' || run.dryRun) return;
  if (error) transcript.write({ type: 'info', text: `Error: ${reporter.redactor.redact(explain(error))}` });
  const heading = {
    id: `${timeStamp(started)}-${run.nodes.token.slice(0, 6)}${run.command.token ? '-post' : ''}`,
    command: run.command.name,
    result,
    release: release?.id,
    actor: origin.actor,
    started: started.toISOString(),
    url: origin.run?.url,
  };
  // A node in trouble may be one that hangs.
  const limit = (target: Target) =>
    AbortSignal.timeout(signal.aborted || run.progress.of(target).trouble ? AFTER_CANCEL.log : LOG_TIME);
  await tryOnAll(
    run.targets.filter(({ locked }) => locked),
    (target) => storeLog(target, heading, transcript.text, limit(target)),
    (target, problem) => reporter.info(`The log was not stored here. ${problem.message}`, target.label),
  );
}
