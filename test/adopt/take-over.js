import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { mustRunCli, readTree, startNginx } from '../support/index.js';

/** Requests a page again and again. The function returned stops, and resolves to the distinct replies. */
function watch(url) {
  const replies = new Set();
  let stopped = false;
  const requests = (async () => {
    while (!stopped) {
      const reply = await fetch(url);
      replies.add(`${reply.status} ${await reply.text()}`);
      await setTimeout(5);
    }
  })();
  return async () => {
    stopped = true;
    await requests;
    return [...replies].sort();
  };
}

/**
 * Deploys over a folder whose live release `live` serves "old" and shares uploads/photo.txt, then rolls back and forth,
 * all under requests to the document root that the other tool had.
 */
export async function expectTakeOver(project, node, { live, root = 'current', commit = null }) {
  const releases = project.releases(node).filter((name) => !['current', 'previous', 'next'].includes(name));
  const theirs = () =>
    ['shared', ...releases.map((name) => join('releases', name))].map((path) => readTree(project.path(node, path)));
  const before = theirs();
  const { url } = await startNginx(node, project.path(node, root));
  const page = async (path) => (await fetch(`${url}/${path}`)).text();
  const stop = watch(`${url}/index.html`);
  let replies;
  try {
    project.write({ 'index.html': 'new' });
    const report = async (command) => JSON.parse((await mustRunCli(project, [command, '--json'])).stdout);
    expect(await report('deploy')).toMatchObject({ previousRelease: live });
    expect([await page('index.html'), await page('uploads/photo.txt')]).toEqual(['new', 'photo']);

    expect(await report('rollback')).toMatchObject({ release: live, commit });
    expect(project.live(node)).toBe(live);
    expect([await page('index.html'), await page('uploads/photo.txt')]).toEqual(['old', 'photo']);

    await mustRunCli(project, ['activate']);
    expect(await page('index.html')).toBe('new');
  } finally {
    replies = await stop();
  }
  expect(replies).toEqual(['200 new', '200 old']);
  expect(theirs()).toEqual(before);
}
