import { expect, test } from 'vitest';
import { createProject, runCli, startNodes } from '../support/index.js';

test('eight deploys started at once take turns, whatever order they list the nodes in', {
  timeout: 300_000,
}, async () => {
  const nodes = await startNodes(3);
  const stage = createProject({ nodes });
  const entries = nodes.map((node) => stage.entry(node));
  const note = (word) => [{ run: `echo ${word} $(cat index.html) >> "$HOME/diary"` }];
  const projects = Array.from({ length: 8 }, (_, index) => {
    const rotated = [...entries.slice(index % 3), ...entries.slice(0, index % 3)];
    return createProject({
      nodes,
      files: { 'index.html': `${index}` },
      manifest: { keep: 8, hooks: { update: note('in'), 'deploy.after': note('out') } },
      stage: { nodes: index % 2 ? rotated.reverse() : rotated },
    });
  });

  const runs = await Promise.all(projects.map((project) => runCli(project, ['deploy'])));
  for (const { code, output } of runs) expect(code, output).toBe(0);

  const order = [...nodes[0].read('diary').matchAll(/^in (\d)$/gm)].map((match) => match[1]);
  expect(order.toSorted().join('')).toBe('01234567');
  for (const node of nodes) {
    expect(node.read('diary')).toBe(order.map((index) => `in ${index}\nout ${index}\n`).join(''));
    expect(stage.served(node)).toBe(order[7]);
    expect(node.read(stage.path(node, 'previous/index.html'))).toBe(order[6]);
    expect(stage.releases(node)).toHaveLength(8);
    expect(stage.releases(node)).toEqual(stage.releases(nodes[0]));
  }
});
