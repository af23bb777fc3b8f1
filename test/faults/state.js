import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { readTree } from '../support/index.js';

/**
 * Names all that is in the deploy paths, but for the logs, the order of the nodes, and what differs from one run to the
 * next by nature: ids, times and inode numbers. Trials that leave the same state need it repaired only once.
 */
export function stateOf({ nodes, project }) {
  const ids = [...new Set(nodes.flatMap(project.releases))].sort();
  const plain = (text) =>
    text
      .replace(/\d{14}(-[0-9a-f]+)?/g, (id) => `release-${ids.indexOf(id)}`)
      .replace(/[0-9a-f]{16}-\d+|"run":"\w+"/g, 'RUN')
      .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'TIME')
      .replace(/"changed":\d+/g, 'TIME')
      .replace(/(until|job|release-\d+)\.[\d.a-f-]+/g, '$1');
  const identify = (path) => {
    const text = readFileSync(path, 'latin1');
    // Slipway's own lists of files hold their times and inode numbers.
    const isList = path.includes('/.slipway/') && !/^\{.*\}\n$/.test(text);
    return hash(
      isList
        ? plain(text)
            .replace(/\b\d{4,}(\.\d+)?\b/g, 'N')
            .split(/[\n\0]/)
            .sort()
            .join()
        : plain(text),
    );
  };
  const trees = nodes
    .map((node) => project.path(node))
    .map((path) => (existsSync(path) ? readTree(path, { ignore: ['.slipway/logs'], identify }) : {}))
    .map((tree) => plain(Object.entries(tree).join('\n')));
  return hash(trees.sort().join('\n\n'));
}

const hash = (text) => createHash('sha1').update(text).digest('base64url');
