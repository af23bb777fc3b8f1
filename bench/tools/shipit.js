import { join } from 'node:path';
import { cached } from '../../test/support/cache.js';
import { exec, writeTree } from '../../test/support/index.js';
import { multiplexedSsh } from './openssh.js';

const PACKAGES = ['shipit-cli@5.3.0', 'shipit-deploy@5.3.0'];

export async function shipit(arena) {
  const installed = await cached('bench-shipit', PACKAGES, async (draft) => {
    console.error('Fetching Shipit');
    await exec('npm', ['install', '--prefix', draft, '--ignore-scripts', '--no-audit', '--no-fund', ...PACKAGES]);
  });
  const { project, keep, shared } = arena;
  const { hosts, env, disconnect } = await multiplexedSsh(arena);
  const config = {
    servers: hosts,
    deployTo: 'shipit',
    keepReleases: keep,
    // Ship the checkout as it is, without cloning it first.
    ...{ workspace: project.dir, keepWorkspace: true, shallowClone: false, dirToCopy: 'site', branch: 'main' },
    // Link the last release, and replace only the files whose content changed.
    ...{ copy: '-al', deploy: { remoteCopy: { rsync: '--del --checksum --no-times --no-owner --no-group' } } },
  };
  // One command for all shared paths, where the shipit-shared plugin would take several for each.
  const link = shared.map((path) => `mkdir -p ../../shared/${path} && ln -s ../../shared/${path} ${path}`).join(' && ');
  const file = join(project.home, 'shipitfile.cjs');
  writeTree('/', {
    [file]: `module.exports = (shipit) => {
      require('shipit-deploy')(shipit);
      shipit.initConfig({ bench: ${JSON.stringify(config)} });
      shipit.blTask('share', () => shipit.remote('cd ' + shipit.releasePath + ' && ${link}'));
      shipit.on('updated', () => shipit.start('share'));
    };`,
  });

  const modules = join(installed, 'node_modules');
  const command = (verb) => [process.execPath, join(modules, '.bin/shipit'), '--shipitfile', file, 'bench', verb];
  return {
    name: 'shipit',
    env: { ...env, NODE_PATH: modules },
    deploy: command('deploy'),
    rollback: command('rollback'),
    disconnect,
  };
}
