// Runs `npm ci` unless node_modules already holds what the lock file names, so that a fresh clone needs one command.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const read = (path) => existsSync(new URL(path, root)) && JSON.parse(readFileSync(new URL(path, root), 'utf8'));

const installed = Object.entries(read('package-lock.json').packages).every(
  ([path, { version, optional }]) => path === '' || optional || read(`${path}/package.json`).version === version,
);
if (!installed) {
  // No install script is needed: the only ones build ssh2's optional addons, which are never shipped.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
}
