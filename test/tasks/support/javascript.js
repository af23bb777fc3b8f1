import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../../support/cache.js';
import { exec, tempDir, writeTree } from '../../support/index.js';

const MANAGERS = {
  npm: { spec: 'npm@10', command: 'npm', script: 'bin/npm-cli.js' },
  pnpm: { spec: 'pnpm@10', command: 'pnpm', script: 'bin/pnpm.cjs' },
  yarn: { spec: 'yarn@1', command: 'yarn', script: 'bin/yarn.js' },
  berry: { spec: '@yarnpkg/cli-dist@4', command: 'yarn', script: 'bin/yarn.js' },
};

/** A copy of this Node.js where a node's user can reach it. */
export async function nodeForNodes() {
  const dir = await cached('node-copy', [process.version, process.arch], (draft) =>
    copyFileSync(process.execPath, join(draft, 'node')),
  );
  return join(dir, 'node');
}

/** A folder for a PATH, with Node.js and one real package manager that stays off the network. */
export async function packageManager(name) {
  const { spec, command, script } = MANAGERS[name];
  const dir = await cached(name, spec, async (draft) => {
    mkdirSync(join(draft, 'pack'));
    await exec('npm', ['pack', '--silent', spec], { cwd: join(draft, 'pack') });
    const [tarball] = readdirSync(join(draft, 'pack'));
    await exec('tar', ['-xzof', join('pack', tarball), '--strip-components=1'], { cwd: draft });
    await exec('chmod', ['-R', 'a+rX', draft]);
  });
  const node = await nodeForNodes();
  const offline = [
    'npm_config_offline=true npm_config_update_notifier=false npm_config_manage_package_manager_versions=false',
    name === 'berry' ? 'YARN_ENABLE_NETWORK=0 YARN_ENABLE_TELEMETRY=0' : '',
    name === 'yarn' ? 'YARN_DISABLE_SELF_UPDATE_CHECK=true' : '',
  ].join(' ');
  const bin = tempDir(name);
  writeTree(bin, {
    node: { content: `#!/bin/sh\nexec ${node} "$@"\n`, mode: 0o755 },
    [command]: { content: `#!/bin/sh\n${offline} exec ${node} ${join(dir, script)} "$@"\n`, mode: 0o755 },
  });
  return bin;
}
