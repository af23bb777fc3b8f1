import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const pending = new Set();

/** Has `cleanUp` call `action`. Returns a function that takes it off the list again. */
export function onCleanUp(action) {
  pending.add(action);
  return () => pending.delete(action);
}

/** Ends every process and removes every folder made so far, newest first. Runs after each test file. */
export async function cleanUp() {
  for (const action of [...pending].reverse()) {
    if (pending.delete(action)) await action();
  }
}

/** A new folder that a node's user can enter. It goes away with `cleanUp`. */
export function tempDir(name = 'test') {
  // Not TMPDIR: that may be closed to other users, or too long for a socket's path.
  const dir = mkdtempSync(join(realpathSync('/tmp'), `slipway-${name}-`));
  chmodSync(dir, 0o755);
  onCleanUp(() => removeTree(dir));
  return dir;
}

/** Removes a folder, even one with read-only folders inside. */
export function removeTree(dir) {
  try {
    rmSync(dir, { recursive: true, force: true });
  } catch {
    spawnSync('chmod', ['-R', 'u+rwX', dir]);
    rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** For a script that uses the test rig: runs `main`, and cleans up however it ends. */
export async function runScript(main) {
  let interrupted = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, async () => {
      interrupted = true;
      await cleanUp();
      process.exit(130);
    });
  }
  try {
    await main();
  } catch (error) {
    if (!interrupted) console.error(error);
    process.exitCode = 1;
  }
  await cleanUp();
}
