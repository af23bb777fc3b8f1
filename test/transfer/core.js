import { statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { deploy } from '../../src/commands/deploy.js';
import { createContext } from '../../src/engine/context.js';
import { stageFor } from '../../src/engine/stage.js';
import { loadManifest } from '../../src/manifest/load.js';
import { Reporter } from '../../src/report/reporter.js';
import { cleanEnvironment } from '../support/cli.js';
import { credentials } from '../support/index.js';

/** Deploys over real SSH, but from this process: a property test makes too many deploys to start one for each. */
export async function deployHere(project) {
  const context = await createContext({
    workspace: project.dir,
    environment: await cleanEnvironment(project, {}),
    taskEnv: {},
    credentials: credentials(project.nodes),
    reporter: new Reporter([]),
    signal: new AbortController().signal,
  });
  const outcome = await deploy(context, stageFor(context, await loadManifest({ workspace: project.dir }), undefined));
  if (outcome.error) throw outcome.error;
  return outcome;
}

// The magic numbers of ext4, XFS, Btrfs and overlayfs. Elsewhere, as on tmpfs, no stamps are kept.
export const hasStamps = [0xef53, 0x58465342, 0x9123683e, 0x794c7630].includes(statfsSync(tmpdir()).type);
