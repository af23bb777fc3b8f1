import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject, mustRunCli, start, startCli, tempDir, tool, waitFor } from '../support/index.js';
import { linesOf, MANAGERS } from './managers.js';
import { get, proxyTo, runningIn } from './rig.js';

const DEPLOYS = Number(process.env.DEPLOYS ?? 20);

// Each job notes its beginning in ~/jobs.log, goes on until ~/finish.JOB exists, and notes its end.
const files = (broker) => ({
  'tasks.py': `import os, time
from celery import Celery
app = Celery('tasks', broker='redis+socket://${broker}')
home = os.environ['HOME']
def note(text):
    with open(home + '/jobs.log', 'a') as log: log.write(text + '\\n')
@app.task
def work(job):
    note(f'celery began {job}')
    while not os.path.exists(f'{home}/finish.{job}'): time.sleep(0.05)
    note(f'celery ended {job}')
`,
  'config.ru': `note = ->(text) { File.write("#{Dir.home}/jobs.log", "#{text}\\n", mode: 'a') }
run ->(env) {
  job = env['QUERY_STRING']
  unless job.empty?
    note.("puma began #{job}")
    sleep 0.05 until File.exist?("#{Dir.home}/finish.#{job}")
    note.("puma ended #{job}")
  end
  [200, {}, ["done #{job}"]]
}`,
  'worker.js': `const fs = require('node:fs');
const { spawn } = require('node:child_process');
const home = process.env.HOME;
const note = (text) => fs.appendFileSync(home + '/jobs.log', text + '\\n');
let [stopping, busy] = [false, false];
process.once('SIGTERM', () => { stopping = true; });
setInterval(() => {
  if (busy) return;
  if (stopping) process.exit();
  const [job] = fs.readdirSync(home + '/queue');
  if (!job) return;
  fs.unlinkSync(home + '/queue/' + job);
  busy = true;
  note('node began ' + job);
  spawn('sh', ['-c', 'until [ -e ~/finish.$0 ]; do sleep 0.1; done', job]).on('exit', (code) => {
    if (code === 0) note('node ended ' + job);
    busy = false;
  });
}, 50);`,
  'package.json': JSON.stringify({ scripts: { start: 'node worker.js' } }),
  '.npmrc': 'update-notifier=false',
});

describe.each(MANAGERS)('under %s', (_, startManagedNode) => {
  test('Celery, Puma and Node.js lose no job through deploys, a rollback and a cancelled run', {
    timeout: 1_500_000,
  }, async () => {
    const node = await startManagedNode({ tools: ['celery', 'puma', 'npm'] });
    const broker = `${tempDir('redis')}/redis.sock`;
    const options = ['--port', '0', '--unixsocket', broker, '--unixsocketperm', '777', '--save', ''];
    await start((await tool('redis')).path, options).waitForOutput(/ready to accept connections/i);
    const puma = (await tool('puma')).file('usr/bin/puma');
    const processes = {
      celery: {
        run: 'python3 -m celery -A tasks worker --concurrency 1 --without-mingle --without-gossip',
        drain: '5m',
      },
      web: { run: `ruby ${puma} --workers 1 --bind "unix://$SOCKET"`, listen: 'socket', drain: '5m' },
      jobs: { run: 'npm start', drain: '5m' },
    };
    const hooks = { verify: { run: 'if [ -e hang ]; then touch ~/hanging; sleep 600; fi' } };
    const project = createProject({ nodes: [node], files: files(broker), manifest: { processes, hooks } });
    node.write({ 'queue/': '' });
    await mustRunCli(project, ['deploy']);
    const { url } = await proxyTo(node, project);

    const all = [];
    const noted = (word, job) => ['celery', 'puma', 'node'].map((worker) => `${worker} ${word} ${job}`);
    /** Runs a command while each worker is in a job, which goes on until the new workers are up. */
    async function duringJobs(command, meanwhile = () => {}) {
      const job = String(all.length);
      all.push(job);
      node.write({ [`queue/${job}`]: '' });
      const reply = get(`${url}/?${job}`);
      const sent = await node.run(
        `cd ${project.path(node)}/current && PYTHONDONTWRITEBYTECODE=1 python3 -m celery -A tasks call tasks.work --args '[${job}]'`,
      );
      expect(sent.code, sent.output).toBe(0);
      await waitFor(() => noted('began', job).every((line) => linesOf(node, 'jobs.log').includes(line)));
      const run = await startCli(project, [command]);
      await meanwhile(run);
      await run.waitForOutput(/Process celery is up/);
      node.write({ [`finish.${job}`]: '' });
      const { code, output } = await run.done;
      expect(output).not.toMatch(/warning/i);
      expect(await reply).toBe(`done ${job}`);
      return code;
    }

    for (let turn = 0; turn < DEPLOYS; turn++) expect(await duringJobs('deploy')).toBe(0);
    expect(await duringJobs('rollback')).toBe(0);
    project.write({ hang: '' });
    const cancel = async (run) => {
      await waitFor(() => existsSync(node.file('hanging')));
      run.kill('SIGINT');
      await run.waitForOutput(/put back.*current ->/s);
    };
    expect(await duringJobs('deploy', cancel)).toBe(1);

    await waitFor(() => runningIn(project, node, /./).every((one) => one.startsWith(project.live(node))));
    expect(linesOf(node, 'jobs.log').sort()).toEqual(
      all.flatMap((job) => [...noted('began', job), ...noted('ended', job)]).sort(),
    );
  });
});
