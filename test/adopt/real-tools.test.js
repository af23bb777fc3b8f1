import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { cached } from '../support/cache.js';
import { createProject, exec, quote, startNode, tempDir, tool, writeTree } from '../support/index.js';
import { expectTakeOver } from './take-over.js';

const SHIPIT = ['shipit-cli@5.3.0', 'shipit-deploy@5.3.0'];

let node;
let cap;
let installed;
// The first run downloads both tools.
beforeAll(async () => {
  const install = (draft) =>
    exec('npm', ['install', '--prefix', draft, '--ignore-scripts', '--no-audit', '--no-fund', ...SHIPIT]);
  [node, cap, installed] = await Promise.all([startNode(), tool('capistrano'), cached('shipit', SHIPIT, install)]);
}, 600_000);

const newProject = () => createProject({ nodes: [node], manifest: { shared: { dirs: 'uploads' } }, git: true });

/** Has the other tool deploy twice, adds an upload through its live release, and takes over. */
async function takeOverFrom(project, deploy) {
  let commit;
  for (const text of ['older', 'old']) {
    commit = project.commit({ 'index.html': text });
    await deploy();
  }
  expect(project.served(node)).toBe('old');
  await node.run(`printf photo > ${project.path(node, 'current/uploads/photo.txt')}`);
  await expectTakeOver(project, node, { live: project.live(node), commit });
}

test('takes over from Capistrano', async () => {
  const [project, dir] = [newProject(), tempDir('capistrano')];
  const bundle = node.file('site.bundle');
  writeTree(dir, {
    known_hosts: node.knownHosts,
    Capfile: `require 'capistrano/setup'
      require 'capistrano/deploy'
      require 'capistrano/scm/git'
      install_plugin Capistrano::SCM::Git\n`,
    'config/deploy.rb': `set :application, 'site'
      set :repo_url, '${bundle}'
      set :branch, 'main'
      set :deploy_to, '${project.path(node)}'
      set :tmp_dir, '${node.home}'
      set :linked_dirs, ['uploads']
      set :ssh_options, keys: ['${node.key.file}'], keys_only: true, config: false, use_agent: false,
        verify_host_key: :always, user_known_hosts_file: '${dir}/known_hosts'\n`,
    'config/deploy/production.rb': `server '${node.host}', port: ${node.port}, user: '${node.user}', roles: ['app']\n`,
  });
  await takeOverFrom(project, () => {
    project.git('bundle', 'create', bundle, 'HEAD', 'main');
    const env = { PATH: process.env.PATH, HOME: project.home, USER: 'tester' };
    return exec(join(cap.bin, 'ruby'), [cap.file('usr/bin/cap'), 'production', 'deploy'], { cwd: dir, env });
  });
});

test('takes over from Shipit', async () => {
  const [ssh, rsync, project, dir] = [await tool('ssh'), await tool('rsync'), newProject(), tempDir('shipit')];
  const config = {
    servers: `${node.user}@${node.host}`,
    deployTo: project.path(node),
    repositoryUrl: project.dir,
    branch: 'main',
    ignores: ['.git'],
  };
  writeTree(dir, {
    'bin/ssh': {
      content: `#!/bin/sh\nexec ${[ssh.path, ...node.sshOptions].map(quote).join(' ')} "$@"\n`,
      mode: 0o755,
    },
    'shipitfile.js': `module.exports = (shipit) => {
      require('shipit-deploy')(shipit);
      shipit.initConfig({ production: ${JSON.stringify(config)} });
      const link = 'mkdir -p ../../shared/uploads && ln -sfn ../../shared/uploads uploads';
      shipit.blTask('share', () => shipit.remote('cd ' + shipit.releasePath + ' && ' + link));
      shipit.on('updated', () => shipit.start('share'));
    };`,
  });
  const modules = join(installed, 'node_modules');
  const env = {
    PATH: `${dir}/bin:${rsync.bin}:${process.env.PATH}`,
    HOME: project.home,
    TMPDIR: project.tmp,
    NODE_PATH: modules,
  };
  await takeOverFrom(project, () =>
    exec(process.execPath, [join(modules, '.bin/shipit'), 'production', 'deploy'], { cwd: dir, env }),
  );
});
