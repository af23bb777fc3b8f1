import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';

const read = (path) => readFileSync(join(ROOT, 'src', path), 'utf8');
const sources = (ending) => readdirSync(join(ROOT, 'src'), { recursive: true }).filter((path) => path.endsWith(ending));

test('a script says every key that its type declares', () => {
  const declared = sources('.ts').flatMap((path) =>
    [...read(path).matchAll(/shellFile<([^>]*'[^>]*)>\((\w+)\)/g)].flatMap(([, keys, name]) => {
      const file = join(dirname(path), new RegExp(`import ${name} from '(.*)'`).exec(read(path))[1]);
      return keys.match(/[\w-]+/g).map((key) => ({ file, key }));
    }),
  );
  expect(declared.length).toBeGreaterThan(20);
  // One script is told its key by its caller.
  const says = ({ file, key }) => new RegExp(`(say |print "|\\^/)${key} |say "\\$key"`).test(read(file));
  expect(declared.filter((one) => !says(one))).toEqual([]);
});

test('every refusal of a script has an error', () => {
  const used = sources('.sh')
    .filter((path) => path.startsWith('release/'))
    .flatMap((path) => read(path).match(/(?<=\brefuse )[a-z-]+(?= )/g) ?? []);
  const known = /type Reason = (.*);/.exec(read('release/refusals.ts'))[1].match(/[\w-]+/g);
  expect([...new Set(used)].sort()).toEqual(known.sort());
});
