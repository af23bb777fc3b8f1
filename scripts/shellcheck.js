// Checks every script that runs on a node as POSIX sh.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { tool } from '../test/support/tools.js';

const root = new URL('..', import.meta.url);
const scripts = readdirSync(new URL('src', root), { recursive: true })
  .filter((path) => path.endsWith('.sh'))
  .map((path) => `src/${path}`);

const { path } = await tool('shellcheck');
const { status } = spawnSync(path, ['--shell=sh', '--norc', ...scripts], { cwd: root, stdio: 'inherit' });
if (status === 0) console.log(`${scripts.length} scripts pass ShellCheck as POSIX sh.`);
process.exitCode = status ?? 1;
