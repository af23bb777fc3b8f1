import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, startCli, startNodes } from '../support/index.js';
import { holding, locks, note, notes, release, served, ship, sleepers } from './trace.js';

let nodes;
beforeAll(async () => {
  nodes = await startNodes(2);
});

describe.each(['SIGINT', 'SIGTERM'])('on %s', (signal) => {
  test('tasks are ended, even deaf ones, and nodes are put back, reloaded and unlocked', async () => {
    const project = createProject({ nodes });
    await ship(project, 'one');
    const task = { run: 'trap "" TERM; sleep 777 & timeout 900 sleep 777 & echo waiting; wait' };
    const hooks = {
      'switch.after': note('reload $(cat index.html)'),
      'verify.failed': note('phase'),
      'deploy.failed': note('told'),
    };
    const run = await holding(project, 'two', { event: 'verify', task, hooks });
    run.kill(signal);
    const { code, stderr } = await run.done;
    expect([code, served(project), locks(project), sleepers(project)]).toEqual([1, ['one', 'one'], [], []]);
    expect(stderr).toContain('cancelled');
    expect(notes(project, nodes[0])).toEqual(['reload two', 'reload one', 'told']);
  });
});

test('a cancellation ends a local task, and a failure hook that would not end', async () => {
  const project = createProject({ nodes });
  const task = { local: '(trap \'touch "$HOME/stopped"; exit\' TERM; echo waiting; sleep 777 & wait) & wait' };
  const run = await holding(project, 'one', {
    event: 'package',
    task,
    hooks: { 'deploy.failed': { run: 'sleep 777' } },
  });
  run.kill('SIGINT');
  expect([(await run.done).code, locks(project), sleepers(project)]).toEqual([1, [], []]);
  expect(existsSync(`${project.home}/stopped`)).toBe(true);
});

test('a run that is cancelled while it waits leaves the holder alone', async () => {
  const project = createProject({ nodes });
  const first = await holding(project, 'one');
  const second = await startCli(project, ['deploy']);
  await second.waitForOutput('Waiting up to');
  second.kill('SIGINT');
  expect((await second.done).code).toBe(1);
  release(project);
  expect((await first.done).code).toBe(0);
});

test('a second Ctrl-C leaves a reload that hangs', async () => {
  const project = createProject({ nodes });
  await ship(project, 'one');
  const run = await holding(project, 'two', { event: 'switch.after' });
  run.kill('SIGINT');
  await run.waitForOutput(/put back.*waiting on/s);
  // Within a second, it would count as the same key press.
  await sleep(1100);
  run.kill('SIGINT');
  expect(await run.done).toMatchObject({ code: 3, stderr: expect.stringContaining('Left at once') });
  release(project);
});
