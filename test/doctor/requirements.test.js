import { expect, test } from 'vitest';
import { checkJavaScriptLocks } from '../../src/doctor/lock-files.ts';
import { installsOf } from '../../src/doctor/package-manager.ts';
import { Project } from '../../src/doctor/project.ts';
import { requirementsOf } from '../../src/doctor/requirements.ts';
import { tasksOn } from '../../src/doctor/target-tasks.ts';
import { stageOf } from '../manifest/load.js';

test.each([
  [{}, ['npm']],
  [{ cwd: 'api' }, ['yarn']],
  [{ env: { PATH: '/opt/node/bin' } }, []],
  [{ if: "stage.name == 'staging'" }, []],
])('a step of a unit with %j needs %j', async (unit, programs) => {
  const files = { 'package.json': '{}', 'api/package.json': '{}', 'api/yarn.lock': '' };
  const stage = await stageOf({ hooks: { update: { steps: { dependencies: 'auto' }, ...unit } } }, { files });
  const [target] = stage.targets;
  expect(requirementsOf(target.app, target.app.source, tasksOn(stage, target)).programs).toEqual(programs);
});

test.each([
  ['nothing chooses', { preset: 'node' }, {}, [], ['There are lock files of npm and yarn, and they may disagree.']],
  ['package.json chooses', { preset: 'node' }, { packageManager: 'yarn@1.22.0' }, ['yarn'], []],
  ['the task chooses', { hooks: { update: { dependencies: 'yarn' } } }, {}, ['yarn'], []],
  ['one is not sent', { preset: 'node', exclude: 'package-lock.json' }, {}, ['yarn'], []],
  ['the stale one is chosen', { preset: 'node' }, { packageManager: 'npm@10.0.0' }, ['npm'], [/out of date/]],
])('two lock files, and %s: doctor judges what the task would use', async (_, manifest, more, programs, faults) => {
  const files = {
    'package.json': JSON.stringify({ dependencies: { left: '1.x' }, ...more }),
    'package-lock.json': '{ "packages": { "": {} } }',
    'yarn.lock': 'left@1.x:\n  version "1.0.0"\n',
  };
  const stage = await stageOf(manifest, { files });
  const [target] = stage.targets;
  const { source } = target.app;
  expect(requirementsOf(target.app, source, tasksOn(stage, target)).programs).toEqual(programs);
  const findings = checkJavaScriptLocks(new Project(source, source), installsOf(stage, source));
  expect(findings.filter(({ status }) => status !== 'ok').map(({ message }) => message)).toEqual(
    faults.map((fault) => expect.stringMatching(fault)),
  );
});
