import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { cleanEnvironment } from '../support/cli.js';
import { createProject, exec, mustRunCli, ROOT, runAction, startNode, tempDir } from '../support/index.js';

const { files: shipped, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

let node;
beforeAll(async () => {
  node = await startNode();
});

function copyOut(paths, dir) {
  for (const path of paths) cpSync(join(ROOT, path), join(dir, path), { recursive: true });
  return dir;
}

describe('installed outside the checkout', () => {
  /** Offline and with an empty cache, which also shows that the package needs no other. */
  async function npm(project, args, cwd) {
    const env = await cleanEnvironment(project, {});
    env.PATH = `${dirname(process.execPath)}:${env.PATH}`;
    return exec('npm', [...args, '--offline', '--no-audit', '--no-update-notifier'], { cwd, env });
  }

  async function installAndDeploy(spec) {
    const project = createProject({
      nodes: [node],
      files: { 'public/index.html': spec },
      manifest: { source: 'public' },
    });
    project.write({ 'package.json': '{}' });
    await npm(project, ['install', '--allow-git=all', spec], project.dir);

    const env = await cleanEnvironment(project, {});
    Object.assign(env, { SLIPWAY_SSH_KEY: node.key.privateKey, SLIPWAY_KNOWN_HOSTS: node.knownHosts });
    const slipway = (...args) => exec(join(project.dir, 'node_modules/.bin/slipway'), args, { cwd: project.dir, env });
    expect(await slipway('--version')).toContain(version);
    await slipway('deploy');
    expect(project.served(node)).toBe(spec);
    const installed = readdirSync(join(project.dir, 'node_modules')).filter((name) => !name.startsWith('.'));
    expect(installed).toEqual(['slipway-deploy']);
  }

  test('the CLI from `npm pack` deploys', async () => {
    const project = createProject();
    await npm(project, ['pack', '--pack-destination', project.tmp], ROOT);
    await installAndDeploy(join(project.tmp, `slipway-deploy-${version}.tgz`));
  });

  test('the CLI from a git URL deploys', async () => {
    const repository = createProject({ files: {}, manifest: false, git: true });
    copyOut([...shipped, 'package.json', 'package-lock.json', '.gitignore', '.gitattributes'], repository.dir);
    repository.commit();
    await installAndDeploy(`git+file://${repository.dir}`);
  });
});

describe.each([20, 24])('dist/ with no node_modules, on Node %i', (nodeVersion) => {
  test('the Action deploys, and the CLI rolls back', async () => {
    const options = { nodeVersion, root: copyOut(['dist', 'action.yml'], tempDir()) };
    const project = createProject({ nodes: [node] });
    await mustRunCli(project, ['deploy'], options);
    project.write({ 'index.html': 'two\n' });

    const run = await runAction(project, options);
    expect(run.code, run.output).toBe(0);
    expect(run.post.code, run.post.output).toBe(0);
    expect(project.served(node)).toBe('two\n');

    const { output } = await mustRunCli(project, ['rollback'], options);
    expect(project.served(node)).toBe('one\n');
    expect(run.output + output).not.toMatch(/\(node:\d+\)/);
  });
});
