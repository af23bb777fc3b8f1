import { join } from 'node:path';
import { credentials, freePort, start, startProxy, tempDir, tool, writeTree } from '../../test/support/index.js';

/** Capistrano has the nodes fetch from git. The git server is next to them: its bytes count, but it adds no delay. */
export async function capistrano({ nodes, project, keep, shared, sideProxies }) {
  const cap = await tool('capistrano');
  const gitPort = await freePort();
  const serve = ['--verbose', '--export-all', '--listen=127.0.0.1', `--port=${gitPort}`, `--base-path=${project.dir}`];
  // Not `git daemon`, whose child would outlive it.
  const daemon = start(join(project.git('--exec-path'), 'git-daemon'), serve);
  await daemon.waitForOutput(/^\[\d+\] /);
  const git = await startProxy({ host: '127.0.0.1', port: gitPort });
  sideProxies.push(git);

  const dir = tempDir('capistrano');
  writeTree(dir, {
    known_hosts: credentials(nodes).knownHosts,
    Capfile: `require 'capistrano/setup'
      require 'capistrano/deploy'
      require 'capistrano/scm/git'
      install_plugin Capistrano::SCM::Git
      # It would pack the release that was rolled back into an archive.
      Rake::Task['deploy:cleanup_rollback'].clear_actions\n`,
    'config/deploy.rb': `set :application, 'bench'
      set :repo_url, 'git://127.0.0.1:${git.port}/.git'
      set :branch, 'main'
      set :repo_tree, 'site'
      set :deploy_to, '~/capistrano'
      set :tmp_dir, '.'
      set :linked_dirs, ${JSON.stringify(shared)}
      set :keep_releases, ${keep}
      set :format_options, log_file: nil
      set :ssh_options, keys: ['${nodes[0].key.file}'], keys_only: true, auth_methods: ['publickey'], config: false,
        use_agent: false, verify_host_key: :always, user_known_hosts_file: '${dir}/known_hosts'\n`,
    'config/deploy/bench.rb': nodes
      .map(({ host, port, user }) => `server '${host}', port: ${port}, user: '${user}', roles: ['app']\n`)
      .join(''),
  });

  const command = (task) => [join(cap.bin, 'ruby'), '-C', dir, cap.file('usr/bin/cap'), 'bench', task];
  return { name: 'capistrano', deploy: command('deploy'), rollback: command('deploy:rollback') };
}
