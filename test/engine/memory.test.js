import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ship } from '../deploy/trace.js';
import { cleanEnvironment } from '../support/cli.js';
import { createProject, credentials, mustRunCli, ROOT, startNode } from '../support/index.js';

const REPORT_PEAK = 'process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

let project;
beforeAll(async () => {
  project = createProject({ nodes: [await startNode()] });
  await ship(project, 'one');
});

/** Counts the output instead of keeping it, and starts reading late, as a slow log collector would. */
async function measure(script) {
  project.configure({ tasks: { main: { run: script } } });
  const { key, knownHosts } = credentials(project.nodes);
  const env = { ...(await cleanEnvironment(project, {})), SLIPWAY_SSH_KEY: key, SLIPWAY_KNOWN_HOSTS: knownHosts };
  const args = [`--import=data:text/javascript,${REPORT_PEAK}`, join(ROOT, 'dist/slipway.js'), 'run', 'main'];
  const child = spawn(process.execPath, args, { cwd: project.dir, env });
  let [printed, errors] = [0, ''];
  setTimeout(
    () =>
      child.stdout.on('data', (chunk) => {
        printed += chunk.length;
      }),
    3000,
  );
  child.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  const [code] = await once(child, 'close');
  return { code, printed, megabytes: Number(/peak (\d+)/.exec(errors)[1]) / 1000 };
}

test.each([
  ['a gigabyte of lines', `yes ${'x'.repeat(999)} | head -c 1000000000`],
  ['one line of a gigabyte', String.raw`head -c 1000000000 /dev/zero | tr '\0' x`],
])('%s passes through in little memory', { timeout: 600_000 }, async (_, script) => {
  const { code, printed, megabytes } = await measure(script);
  expect(code).toBe(0);
  expect(printed).toBeGreaterThan(1e9);
  expect(megabytes).toBeLessThan(300);
  expect((await mustRunCli(project, ['log', 'last'])).stdout.slice(-200)).toContain('is left out of this log');
});
