import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { commandNamed } from '../../src/action/choose.ts';
import { programOf } from '../../src/cli/program.ts';
import { COMMANDS } from '../../src/commands/index.ts';
import { splitStage } from '../../src/commands/stages.ts';
import { ROOT } from '../support/index.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const { inputs } = parse(read('action.yml'));
const names = (commands) => commands.map(({ name }) => name).sort();
const inAction = COMMANDS.filter((command) => command.inAction);
const quoted = (text) => [...text.matchAll(/`([a-z]+(?: [a-z]+)?)[^`]*`/g)].map(([, name]) => name).sort();

test("the manual's table of commands has those of the CLI, and no others", () => {
  const rows = /^\| Command .*?\n\n/ms.exec(read('docs/cli.md'))[0];
  expect(quoted(rows.match(/^\|[^|]*/gm).join())).toEqual(names(COMMANDS.filter((one) => !one.onlyInAction)));
});

test('action.yml and the manual list the commands of the Action, and no others', () => {
  const [list] = inputs.command.description.split('.');
  expect(list.split(/, | or /).sort()).toEqual(names(inAction));
  expect(quoted(/^\| `command` +\|(.*)/m.exec(read('docs/action.md'))[1])).toEqual(names(inAction));
});

test('the commands read the inputs of action.yml, but for those that the Action reads itself', () => {
  const read = inAction.flatMap(({ inputs = [], flags }) => [
    ...inputs,
    ...flags.flatMap((flag) => flag[2]?.input ?? []),
  ]);
  const own = 'stage command working-directory ssh-key ssh-passphrase ssh-password known-hosts github-token prerelease';
  expect([...new Set(read), ...own.split(' ')].sort()).toEqual(Object.keys(inputs).sort());
});

describe('subcommands and aliases', () => {
  const made = (name, more) => ({ name, summary: name, description: name, stage: 'one', flags: [], ...more });
  const commands = [made('light on'), made('light off'), made('story', { aliases: ['tale'] })];

  test.each([
    ['light off production', 'light off', ['production']],
    ['light on', 'light on', []],
    ['tale production', 'story', ['production']],
  ])('the CLI takes "%s"', async (line, ...expected) => {
    const calls = [];
    const program = programOf(commands, async ({ name }, { args }) => calls.push([name, args]));
    await program.parseAsync(line.split(' '), { from: 'user' });
    expect(calls).toEqual([expected]);
    expect(program.helpInformation()).toMatch(/^ {2}light +on, off$/m);
  });

  test('the Action takes them too', () => {
    expect(['light  off', 'tale'].map((text) => commandNamed(text, commands).name)).toEqual(['light off', 'story']);
    expect(() => commandNamed('light', commands)).toThrow('Unknown command "light"');
  });
});

describe('[stage] NAME…', () => {
  const [one, two] = [['production'], ['staging', 'production']];
  const commands = [...COMMANDS, { name: 'many', arguments: [{ usage: '[NAME...]' }] }];
  const split = (stageNames, line, flags) => {
    const [name, ...words] = line.split(' ');
    const manifest = { file: 'slipway.yml', stageNames, hasPreviews: true };
    const command = commands.find((command) => command.name === name);
    return splitStage(command, manifest, words, flags, true);
  };

  test.each([
    [one, 'run greet', [], ['greet']],
    [one, 'run greet a=b', [], ['greet', 'a=b']],
    [one, 'run prod greet', ['prod'], ['greet']],
    [one, 'run pr-7', ['pr-7'], []],
    [one, 'run a=b', [], ['a=b'], { task: 'greet' }],
    [one, 'run prod', ['prod'], [], { task: 'greet' }],
    [one, 'history last', [], ['last']],
    [two, 'history prod', ['prod'], []],
    [one, 'status prod', ['prod'], []],
    [one, 'many web jobs', [], ['web', 'jobs']],
    [two, 'many staging web jobs', ['staging'], ['web', 'jobs']],
  ])('with the stages %j, "%s" names %j', (stageNames, line, names, words, flags = {}) => {
    expect(split(stageNames, line, flags)).toEqual({ names, words });
  });

  test('among several stages, one has to be named where nobody can be asked', () => {
    expect(() => split(two, 'run greet')).toThrow('slipway.yml has several stages: staging, production.');
  });
});
