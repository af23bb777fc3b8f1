import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cleanEnvironment, credentials } from '../support/cli.js';
import { createProject, quote, ROOT, start, startNginx, startNode } from '../support/index.js';

const page = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8');
const blocksOf = (step) => /```sh\n(.*?)```/s.exec(page.split(/^## \d\. /m)[step])[1];

// Step 1 needs root on a new server, and step 6 needs GitHub.
test('steps 2 to 5 of the tutorial work as they are written', { timeout: 300_000 }, async () => {
  const node = await startNode();
  const project = createProject({ nodes: [node], files: {}, manifest: false });
  const env = { ...(await cleanEnvironment(project, {})), SLIPWAY_SSH_KEY: credentials([node]).key };
  project.git('config', '--global', 'user.name', 'tester');
  project.git('config', '--global', 'user.email', 'tester@example.com');
  const program = [process.execPath, join(ROOT, 'dist/slipway.js')].map(quote).join(' ');
  const fetching = `${quote(process.execPath)} -e 'fetch(process.argv[1]).then((r) => r.text()).then(console.log)'`;

  /** Runs a step's commands, and holds each to what its comment says. */
  async function follow(step, url, cwd = join(project.dir, 'site')) {
    const script = blocksOf(step)
      .replace(/^npm install .*\n/m, '')
      .replaceAll('deploy@example.com', node.address)
      .replaceAll('/var/www/site', project.path(node))
      .replaceAll('http://example.com', url)
      .replace(/^(.*?) +# fails$/gm, '$1 && status=0 || status=$?; test $status = 1')
      .replace(/^(curl .*?) +# (.*)$/gm, (_, command, body) => `test "$(${command})" = ${quote(body)}`);
    const input = `slipway() { ${program} "$@" </dev/null; }; curl() { ${fetching} "$@" </dev/null; }\n${script}`;
    const { code, stdout, output } = await start('sh', ['-ex'], { cwd, env, input }).done;
    expect(code, output).toBe(0);
    expect(output).not.toContain('Warning');
    return stdout;
  }

  // The block has to be known before nginx starts, and nginx's port before init is run for good.
  const printed = await follow(2, 'http://127.0.0.1', project.tmp);
  const block = /server \{(.*?)\n {5}\}/s.exec(printed)[1];
  const { url } = await startNginx(node, /root (.*);/.exec(block)[1], block.replace(/^ *(listen|root) .*$/gm, ''));
  await follow(2, url, project.dir);
  for (const step of [3, 4, 5]) await follow(step, url);
});
