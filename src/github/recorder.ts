import type { Recorder } from '../engine/outcome.js';
import { loadOctokit } from './client.js';
import { fulfils } from './deployments.js';
import { entryFor } from './entry.js';
import { DeploymentRecording, type Surroundings } from './recording.js';

/** A payload cannot be changed later, so the deployment is created after these phases, with their timings. */
const BEFORE_OPENING = ['initialize', 'package', 'transfer'];

export function createRecorder(around: Surroundings, logUrl: string | undefined): Recorder {
  const { reporter } = around;
  return {
    begin(attempt) {
      if (!attempt.stage.record) return { finish: async () => undefined };
      // Octokit is loaded now, so as not to delay the switch. A failure comes up again with the first request.
      loadOctokit().catch(() => {});
      const entry = entryFor(attempt, logUrl, reporter.redactor);
      if (!entry.deployment.ref) {
        reporter.warn(`No GitHub deployment is made for release ${attempt.release.id}: its commit is not known.`);
      }
      const adopt = () => {
        const requested = fulfils(around.requested, entry.deployment);
        Object.assign(entry, { requested, id: requested ? around.requested?.id : undefined });
      };
      adopt();
      const recording = new DeploymentRecording(around, entry);

      function open(): void {
        const { phases } = entry.deployment.payload.timings;
        if (!entry.sent) for (const { phase, duration } of attempt.timeline) phases[phase] = duration;
        recording.open();
      }

      return {
        enter(phase) {
          if (!BEFORE_OPENING.includes(phase)) open();
        },
        amend({ commit = '' }) {
          entry.deployment = { ...entry.deployment, ref: commit };
          adopt();
        },
        finish(outcome) {
          open();
          return recording.finish(outcome);
        },
      };
    },
  };
}
