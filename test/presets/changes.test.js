import { expect, test } from 'vitest';
import { mistakesIn, STAGES, stageOf } from '../manifest/load.js';

const taskOf = (stage, name) => stage.tasks.get(name).map(({ task }) => task);

test("options without a kind change a preset's task, level by level, and leave the rest", async () => {
  const tasks = {
    migrations: { timeout: '20m' },
    dependencies: { flags: '--no-scripts' },
    'config-cache': { env: { EXTRA: '1' } },
  };
  const production = { ...STAGES.production, tasks: { migrations: { once: false }, dependencies: { dev: true } } };
  const stage = await stageOf({ preset: 'laravel', tasks, stages: { production } });
  expect(stage.hooks.get('migrate').map(({ task }) => task)).toMatchObject([
    { kind: 'run', script: expect.stringContaining('migrate --force'), timeout: 1_200_000, once: false },
  ]);
  expect(taskOf(stage, 'dependencies')).toMatchObject([{ tools: ['composer'], flags: ['--no-scripts'], dev: true }]);
  expect(Object.keys(taskOf(stage, 'config-cache')[0].env)).toEqual(['VIEW_COMPILED_PATH', 'EXTRA']);
});

test('a task with a kind still replaces the whole', async () => {
  const stage = await stageOf({ preset: 'laravel', tasks: { migrations: { run: 'x' } } });
  expect(taskOf(stage, 'migrations')).toMatchObject([{ script: 'x', once: false }]);
});

test('with several apps, a change reaches those that have the task, and one under an app only that app', async () => {
  const stage = await stageOf({
    apps: { site: { preset: 'static' }, shop: { preset: 'laravel', tasks: { warm: { retries: 2 } } } },
    tasks: { migrations: { retries: 1 }, warm: { run: 'x' } },
    shared: { except: '.env' },
    stages: { production: { nodes: 'web', path: '/srv/${{ app.name }}' } },
  });
  const retries = (name) => stage.tasks.get(name).map(({ task, apps }) => [apps.map((app) => app.name), task.retries]);
  expect(retries('migrations')).toEqual([[['shop'], 1]]);
  expect(retries('warm')).toEqual([
    [['site'], 0],
    [['shop'], 2],
  ]);
});

test('a shared path can be dropped, and a part of it shared in its place', async () => {
  const stage = await stageOf({ preset: 'laravel', shared: { except: './storage/', dirs: 'storage/app' } });
  expect(stage.targets[0].shared.map(({ path }) => path)).toEqual(['storage/app', '.env', 'database/database.sqlite']);
});

test("a folder of one's own takes in a file that the preset keeps elsewhere", async () => {
  const stage = await stageOf({ preset: 'laravel', shared: { dirs: ['database'] } });
  expect(stage.targets[0].shared.map(({ path }) => path)).toEqual(['storage', 'database', '.env']);
});

test.each([
  [{ tasks: { migration: { retries: 1 } } }, 'tasks.migration: A task needs one of: .* options of "migrations"'],
  [{ tasks: { migrations: { retrys: 1 } } }, 'Unknown key "retrys". Did you mean "retries"'],
  [{ tasks: { migrations: { retries: 'many' } } }, 'tasks.migrations.retries: Expected a whole number'],
  [{ tasks: { migrations: { rnu: 'x', once: true } } }, 'Did you mean "run"'],
  [{ tasks: { migrations: { dev: true } } }, 'tasks.migrations.dev: This changes a "run" task, which does not take'],
  [{ tasks: { migrations: { roles: 'db' } } }, 'Unknown role "db"'],
  [{ tasks: { dependencies: { capture: true } } }, 'does not take "capture"'],
  [{ tasks: { dependencies: { on: 'nod' } } }, 'tasks.dependencies.on: Expected one of .* Did you mean "node"'],
  [{ tasks: { own: { run: '', once: true } } }, 'tasks.own.run: Expected text that is not empty'],
  [{ tasks: { own: 'make' } }, 'Expected a task, such as'],
  [{ hooks: { test: { retries: 1 } } }, 'A task needs one of'],
  [{ shared: { except: 'storag' } }, 'Unknown shared path "storag". Did you mean "storage"'],
])('%j is one mistake', async (settings, message) => {
  expect(await mistakesIn({ preset: 'laravel', ...settings })).toEqual([expect.stringMatching(message)]);
});
