// Deploys examples/site to two throwaway servers, deploys a change, and rolls it back.
// With --picture, it also draws that change and its rollback into docs/demo.svg.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { createProject, ROOT, runScript, startCli, startNginx, startNodes } from '../test/support/index.js';
import { picture } from './picture.js';

const heading = (text) => console.log(process.stdout.isTTY ? `\n\x1b[1m${text}\x1b[0m` : `\n== ${text}`);

await runScript(async () => {
  heading('Starting two servers on loopback, each with OpenSSH and nginx');
  const nodes = await startNodes(2);
  const project = createProject({ nodes, files: {}, manifest: false });
  const sites = await Promise.all(nodes.map((node) => startNginx(node, project.path(node, 'current'))));
  const entries = nodes.map((node, index) => project.entry(node, { vars: { port: sites[index].port } }));
  for (const [index, { name }] of entries.entries())
    console.log(`${name}  ${nodes[index].address}  ${sites[index].url}`);

  cpSync(join(ROOT, 'examples/site'), project.dir, { recursive: true });
  const read = (path) => readFileSync(join(project.dir, path), 'utf8');
  project.configure({ ...parse(read('slipway.yml')), stages: { production: { nodes: entries } } });
  project.git('init', '--quiet', '--initial-branch=main');
  project.commit({}, 'Open the harbour');

  async function slipway(command, expectedCode = 0) {
    console.log(`$ slipway ${command} production`);
    const run = await startCli(project, [command, 'production']);
    run.child.stdout.pipe(process.stdout);
    run.child.stderr.pipe(process.stderr);
    const { code, output } = await run.done;
    if (code !== expectedCode) throw new Error(`slipway exited with ${code}, not ${expectedCode}.`);
    return `$ slipway ${command} production\n${output}`;
  }

  async function showServed(expected) {
    console.log();
    for (const [index, { name }] of entries.entries()) {
      const headline = /<h1>(.*)<\/h1>/.exec(await (await fetch(sites[index].url)).text())?.[1];
      console.log(`${name} serves "${headline}" from release ${project.live(nodes[index])}`);
      if (headline !== expected) throw new Error(`It should serve "${expected}".`);
    }
  }

  heading('1. Deploy the site');
  await slipway('deploy');
  await showServed('The harbour is open');

  heading('2. Deploy a change');
  project.commit(
    { 'public/index.html': read('public/index.html').replace('is open', 'is closed') },
    'Close the harbour',
  );
  const deployed = await slipway('deploy');
  await showServed('The harbour is closed');

  heading('3. Roll it back');
  const rolledBack = await slipway('rollback');
  await showServed('The harbour is open');
  if (process.argv.includes('--picture'))
    writeFileSync(join(ROOT, 'docs/demo.svg'), picture(`${deployed}\n${rolledBack}`));

  heading('4. Deploy a broken page: the health check fails, and both nodes go back by themselves');
  project.commit({ 'public/index.html': '' }, 'Break the page');
  await slipway('deploy', 1);
  await showServed('The harbour is open');

  heading('5. See what the nodes hold');
  await slipway('status');

  heading('Stopping the servers and removing their files');
});
