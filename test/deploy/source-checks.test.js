import { expect, test } from 'vitest';
import { holdsKey, holdsSomeKey, isSuspect } from '../../src/transfer/suspects.js';
import { clientKey, createProject, makeKey, mustRunCli, runCli, startNode } from '../support/index.js';

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12345\n`;

test('a key is known however it was written, and is told from another', async () => {
  const [{ privateKey: key }, { privateKey: other }] = await Promise.all([clientKey(), makeKey()]);
  const forms = [
    key,
    key.replaceAll('\n', '\r\n'),
    `A=1\nKEY="${key.replaceAll('\n', ' ')}"\n`,
    JSON.stringify({ key }).replaceAll('/', '\\/'),
    Buffer.from(key).toString('base64').replace(/.{76}/g, '$&\n'),
  ];
  for (const text of forms) {
    expect([isSuspect(Buffer.from(text)), holdsSomeKey(text), holdsKey(text, key), holdsKey(text, other)]).toEqual([
      true,
      true,
      true,
      false,
    ]);
  }
  expect(holdsSomeKey('const start = "-----BEGIN PRIVATE KEY-----" + body;')).toBe(false);
});

test('what would be published or is not the real file is refused, until it is excluded or meant', async () => {
  const node = await startNode();
  const files = {
    'index.html': 'one',
    '.gitignore': 'db.sqlite3\n.venv/\ncache/\n',
    '.gitmodules': '[submodule "theme"]\n\tpath = themes/plain\n',
    'other.pem': (await makeKey()).privateKey,
    'media/film.mp4': POINTER,
    'vendor/lib/fixture.bin': POINTER,
    assets: { link: '../packages/assets' },
    programs: { link: '/bin' },
  };
  const project = createProject({ nodes: [node], files, git: true });
  project.write({ deploy_key: node.key.privateKey, 'themes/plain/': '', 'empty/': '' });
  const { code, output } = await runCli(project, ['deploy']);
  expect([code, project.releases(node)]).toEqual([1, []]);
  expect(output).toMatch(/logs in with is in the source, and would be published: deploy_key\./);
  expect(output).toMatch(/pointers in place of files: media\/film\.mp4\..*"lfs: true"/s);
  expect(output).toMatch(/not checked out: themes\/plain\..*"submodules: recursive"/s);
  expect(output).toContain('Warning: The release gets a private key from the source: other.pem.');

  project.configure({ exclude: ['/deploy_key', '!/media/', '!/themes/plain', '!*.pem', 'cache/'] });
  project.write({ 'db.sqlite3': '', '.venv/bin/python': '', 'cache/page': '' });
  expect((await mustRunCli(project, ['deploy', '--dry-run'])).output).toContain('would be sent: .venv/, db.sqlite3.');
  const warnings = (await mustRunCli(project, ['deploy'])).output.match(/Warning: .*/g);
  expect(warnings).toEqual([expect.stringContaining('nowhere on the node: assets -> ../packages/assets. ')]);
});

test('a list of what is allowed waives no check, and only its own path waives the login key', async () => {
  const node = await startNode();
  const project = createProject({
    nodes: [node],
    files: { 'public/id': node.key.privateKey, 'public/v.mp4': POINTER },
  });
  async function refused(...exclude) {
    project.configure({ exclude });
    const { stderr } = await runCli(project, ['deploy']);
    return stderr.match(/(?<=: )public\/[\w.]+\w(?=\.$)/gm) ?? [];
  }
  expect(await refused('/*', '!/public')).toEqual(['public/id', 'public/v.mp4']);
  expect(await refused('*.log', '!*/')).toEqual(['public/id', 'public/v.mp4']);
  expect(await refused('!/public')).toEqual(['public/id']);
  expect(await refused('/*', '!/public', '!/public/id', '!/public/v.mp4')).toEqual([]);
  expect(project.served(node, 'public/v.mp4')).toBe(POINTER);
});

test('a stage with tag warns of edits that the tagged commit lacks', async () => {
  const project = createProject({ nodes: [await startNode()], git: true });
  project.configure({}, { tag: 'v*' });
  project.commit({ 'index.html': 'tagged' });
  project.git('tag', 'v1');
  expect((await mustRunCli(project, ['deploy'])).output).not.toContain('Warning');
  project.write({ 'index.html': 'edited' });
  expect((await mustRunCli(project, ['deploy'])).output).toMatch(/changes that commit \w+ lacks: index\.html\./);
});

test('a deploy path that holds a site of its own is named, unless that hands over to current', async () => {
  const node = await startNode();
  const project = createProject({ nodes: [node] });
  node.write({ [project.path(node, 'index.php')]: 'the old site' });
  expect((await mustRunCli(project, ['deploy'])).output).toContain(
    `Point the web server at ${project.path(node, 'current')},`,
  );
  node.write({ [project.path(node, '.htaccess')]: 'RewriteRule ^(.*)$ current/$1 [L]' });
  expect((await mustRunCli(project, ['deploy', '--dry-run'])).output).not.toContain('Warning');
});
