import { expect, test } from 'vitest';
import { waves } from '../../src/tasks/waves.js';

const fleet = (role, count) =>
  Array.from({ length: count }, (_, index) => ({ name: `${role}${index + 1}`, roles: [role] }));
const names = (nodes, options) => waves(nodes, options).map((wave) => wave.map(({ name }) => name).join(' '));

test.each([{ static: 1 }, 1])('each role advances by its own count, and sits out a padding of %j', (padding) => {
  const options = { concurrency: { www: 2, static: 1 }, padding };
  expect(names([...fleet('www', 8), ...fleet('static', 2)], options)).toEqual([
    'www1 www2 static1',
    'www3 www4',
    'www5 www6 static2',
    'www7 www8',
  ]);
});

test('a number counts nodes of any role, and no concurrency means one wave', () => {
  const nodes = [...fleet('www', 3), ...fleet('db', 2)];
  expect(names(nodes, { concurrency: 2 })).toEqual(['www1 www2', 'www3 db1', 'db2']);
  expect(names(nodes, {})).toEqual(['www1 www2 www3 db1 db2']);
});

test('a node is in one wave, whether it has two of the roles or none', () => {
  const nodes = [{ name: 'both', roles: ['db', 'www'] }, ...fleet('www', 1), ...fleet('db', 1), ...fleet('other', 2)];
  expect(names(nodes, { concurrency: { www: 1, db: 1 }, padding: 2 })).toEqual(['both db1 other1 other2', 'www1']);
});
