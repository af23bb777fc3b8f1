import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheDir } from './cache.js';
import { exec, start } from './exec.js';

export const hasApt = existsSync('/usr/bin/apt-get') && existsSync('/usr/bin/dpkg');

/** Unpacks packages, and those they need that are not installed, into `dir`. No package script runs. */
export async function unpackDebs(packages, dir) {
  const debs = join(dir, '.debs');
  mkdirSync(debs, { recursive: true });
  const state = join(cacheDir(), 'apt');
  mkdirSync(join(state, 'lists/partial'), { recursive: true });

  const attempt = (options) => download(packages, debs, options);
  const index = (name) => ['-o', `Dir::Cache=${state}`, '-o', `Dir::Cache::pkgcache=${name}.bin`];
  const ownLists = [...index('own'), '-o', `Dir::State::Lists=${state}/lists`];
  // The machine's package lists may be absent or old, and are not ours to update.
  await attempt(index('machine'))
    .catch(() => attempt(ownLists))
    .catch(async (error) => {
      const log = await updateLists(state, ownLists);
      await attempt(ownLists).catch(() => Promise.reject(new Error(`${error.message}\napt-get update said:\n${log}`)));
    });

  for (const deb of readdirSync(debs)) await exec('dpkg', ['-x', join(debs, deb), dir]);
  rmSync(debs, { recursive: true });
  await exec('chmod', ['-R', 'a+rX,ug-s', dir]);
}

async function download(packages, cwd, options) {
  const env = { ...process.env, LC_ALL: 'C' };
  const plan = await exec('apt-get', [...options, '-s', '--no-install-recommends', 'install', ...packages], { env });
  const missing = [...plan.matchAll(/^Inst (\S+)/gm)].map((match) => match[1]);
  await exec('apt-get', [...options, '-qq', 'download', ...new Set([...packages, ...missing])], { cwd, env });
}

async function updateLists(state, options) {
  const config = join(state, 'no-hooks.conf');
  writeFileSync(config, '#clear APT::Update::Post-Invoke;\n#clear APT::Update::Post-Invoke-Success;\n');
  // One unreachable source fails the command, though the others may hold all we need.
  const update = ['apt-get', '-c', config, ...options, '-qq', 'update'];
  return (await start('flock', [join(state, 'update.lock'), ...update]).done).output;
}
