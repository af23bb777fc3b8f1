import type { GitHub } from './connect.js';
import { ApiFailure, explainFailure } from './failure.js';

/** Deletes a removed preview's environment. A workflow's own token is not allowed to, so a refusal is no warning. */
export async function deleteEnvironment(github: GitHub, environment_name: string): Promise<void> {
  try {
    await github
      .client(10_000)
      .request('DELETE /repos/{owner}/{repo}/environments/{environment_name}', { environment_name });
    github.reporter.info(`Deleted the GitHub environment ${environment_name}.`);
  } catch (error) {
    if (error instanceof ApiFailure && error.kind === 'refused') return;
    github.reporter.warn(explainFailure('The GitHub environment was not deleted', error, 'deployments: write'));
  }
}
