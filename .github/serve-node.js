// For the workflow: starts a throwaway sshd, hands its details on as step outputs, and serves until the job ends.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, runScript, startNode } from '../test/support/index.js';

await runScript(async () => {
  const node = await startNode();
  const project = createProject({ nodes: [node], manifest: { source: 'examples/site/public', record: false } });
  const outputs = {
    manifest: join(project.dir, 'slipway.yml'),
    'ssh-key': node.key.privateKey,
    'known-hosts': node.knownHosts,
    current: project.path(node, 'current'),
  };
  for (const [name, value] of Object.entries(outputs)) {
    appendFileSync(process.env.GITHUB_OUTPUT, `${name}<<END\n${value.trim()}\nEND\n`);
  }
  console.log('ready');
  await new Promise(() => {});
});
