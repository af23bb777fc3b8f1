import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, mustRunCli, runAction, runCli, startNode, waitFor } from '../support/index.js';

const SECRET = `KEY='it is $HOME "x" \\n'\nOTHER=\`id\` grüße\n`;
let node;

beforeAll(async () => {
  node = await startNode();
});

const uploading = (uploads, more) => ({ hooks: { update: uploads.map((upload) => ({ upload })) }, ...more });
const modeOf = (path) => (statSync(path).mode & 0o777).toString(8);

describe.each([
  ['GNU', () => node],
  ['BusyBox', () => startNode({ busybox: true, shell: '/bin/sh' })],
])('with %s tools', (_, getNode) => {
  test('puts files, folders, templates and text into the release', async () => {
    const node = await getNode();
    const project = createProject({
      nodes: [node],
      files: {
        'site/index.html': 'one',
        'site/etc/kept.ini': 'kept',
        'site/etc/a b.ini': 'old',
        'config/production.ini': 'for production',
        'config/node.tpl': 'name=${{ node.name }}',
        'config/more/a b.ini': 'new',
        "config/more/-it's/run": { content: '#!/bin/sh', mode: 0o755 },
        'config/more/empty/': '',
        'config/more/alias': { link: 'a b.ini' },
      },
      manifest: uploading(
        [
          { from: 'config/${{ stage.name }}.ini', to: 'deep/down/app.ini' },
          { from: 'config/production.ini', to: 'etc/', mode: 640 },
          { from: 'config/more', to: 'etc' },
          { template: 'config/node.tpl', to: 'node.ini' },
          { text: '${{ env.DOTENV }}', to: '.env' },
        ],
        { source: 'site' },
      ),
    });
    await mustRunCli(project, ['deploy'], { env: { DOTENV: SECRET } });
    const at = (path) => project.path(node, 'current', path);
    const files = [
      'deep/down/app.ini',
      'etc/production.ini',
      'etc/a b.ini',
      'etc/kept.ini',
      "etc/-it's/run",
      'node.ini',
      '.env',
    ];
    expect(files.map((file) => [project.served(node, file), modeOf(at(file))])).toEqual([
      ['for production', '644'],
      ['for production', '640'],
      ['new', '644'],
      ['kept', '644'],
      ['#!/bin/sh', '755'],
      ['name=web1', '600'],
      [SECRET, '600'],
    ]);
    expect(readlinkSync(at('etc/alias'))).toBe('a b.ini');
    expect(readdirSync(at('etc/empty'))).toEqual([]);
    expect(readdirSync(at('.')).sort()).toEqual(['.env', 'deep', 'etc', 'index.html', 'node.ini']);
  });
});

test('secret text is in no command line, no log and no other file', async () => {
  // Holds the upload while it is under way, so that the node's processes can be read.
  const hold = '#!/bin/sh\ntouch "$HOME/held"\nwhile [ -e "$HOME/held" ]; do sleep 0.05; done\n';
  node.write({ 'slow/chgrp': { content: hold, mode: 0o755 } });
  const upload = { text: 'TOKEN=${{ env.TOKEN }}', to: '.env', group: 'web' };
  const manifest = uploading([upload], { 'path-prefix': node.file('slow') });
  manifest.hooks.finalize = [{ run: 'cat .env' }];
  const project = createProject({ nodes: [node], manifest });
  const token = `hush${Math.random()}`;
  const running = mustRunCli(project, ['deploy'], { env: { TOKEN: token } });
  await waitFor(() => existsSync(node.file('held')));
  const commands = node
    .processes()
    .map(({ command }) => command)
    .join('\n');
  node.write({ held: null });
  const { output } = await running;
  expect(commands).toContain('chgrp -- web');
  expect(commands).not.toContain(token);
  expect(output).toContain('[web1] ***');
  expect(output).not.toContain(token);
  const { stdout } = await node.run(`grep -rl ${token} "$HOME" "$TMPDIR"`);
  expect(stdout.trim()).toBe(project.path(node, 'releases', project.live(node), '.env'));
});

test('text is masked if it reads env, however that is written, and not otherwise', async () => {
  const texts = ["${{ format('A={0}', env.FIRST) }}", 'B=${{ ENV.SECOND }}', 'C=${{ vars.env }}'];
  const uploads = texts.map((text, index) => ({ text, to: `text${index}` }));
  const manifest = uploading(uploads, { vars: { env: 'live' } });
  manifest.hooks.finalize = [{ run: 'for file in text?; do cat $file; echo; done' }];
  const project = createProject({ nodes: [node], manifest });
  const { output } = await mustRunCli(project, ['deploy'], { env: { FIRST: 'hush-one', SECOND: 'hush-two' } });
  expect(output).toContain('[web1] ***\n[web1] ***\n[web1] C=live\n');
});

test('a template can read the changelog', async () => {
  const files = { 'news.tpl': '${{ git.changelog }}' };
  const manifest = uploading([{ template: 'news.tpl', to: 'news' }]);
  const project = createProject({ nodes: [node], files, manifest, git: true });
  await mustRunCli(project, ['deploy']);
  expect(project.served(node, 'news')).toMatch(/^- Start the site /);
});

test('the Action uploads a secret from its step', async () => {
  const project = createProject({ nodes: [node], manifest: uploading([{ text: '${{ env.DOTENV }}', to: '.env' }]) });
  const { code, output } = await runAction(project, { env: { DOTENV: SECRET } });
  expect(code, output).toBe(0);
  expect(project.served(node, '.env')).toBe(SECRET);
});

test('a file that a task has hard-linked to the live release is replaced, not rewritten', async () => {
  const project = createProject({ nodes: [node], files: { a: 'a', b: 'b' } });
  await mustRunCli(project, ['deploy']);
  project.configure({
    hooks: { update: [{ run: 'ln -f ../../current/[ab] .' }, { upload: { text: 'new', to: 'a' } }] },
  });
  await mustRunCli(project, ['deploy']);
  expect(statSync(project.path(node, 'current/b')).nlink).toBe(2);
  expect(project.served(node, 'a')).toBe('new');
  expect([readFileSync(project.path(node, 'previous/a'), 'utf8'), modeOf(project.path(node, 'previous/a'))]).toEqual([
    'a',
    '644',
  ]);
});

test('nothing is written through a shared link, or out of the release', async () => {
  const settings = { shared: { dirs: ['storage'], files: ['.env'] } };
  const files = { '.env': 'shared', 'storage/key': 'shared', 'more/storage/key': 'new', up: { link: '../..' } };
  const project = createProject({ nodes: [node], files, manifest: uploading([{ text: 'own', to: '.env' }], settings) });
  await mustRunCli(project, ['deploy']);
  expect(lstatSync(project.path(node, 'current/.env')).isFile()).toBe(true);
  expect(project.served(node, '.env')).toBe('own');

  const refused = [
    [{ text: 'new', to: 'storage/key' }, 'into storage: it is shared'],
    [{ text: 'new', to: 'storage/new/key' }, 'into storage: it is shared'],
    [{ text: 'new', to: 'storage' }, 'to storage: it is a folder'],
    [{ from: 'more', to: '.' }, 'into storage: it is shared'],
    [{ text: 'new', to: 'up/escaped' }, 'into up: it is shared, or leads out'],
    [{ text: 'new', to: "${{ 'a/../../escaped' }}" }, 'not a path in the release'],
    [{ text: "${{ env.UNSET || '' }}", to: 'x' }, 'The text for x is empty'],
    [{ from: 'absent.ini', to: 'x' }, 'absent.ini: it does not exist'],
  ];
  const update = refused.map(([upload]) => ({ upload, 'continue-on-error': true }));
  project.configure({ ...settings, hooks: { update } });
  const { output } = await runCli(project, ['deploy']);
  expect(output.match(/Warning:/g), output).toHaveLength(refused.length);
  for (const [, message] of refused) expect(output).toContain(message);
  expect(readdirSync(project.path(node, 'shared/storage'))).toEqual(['key']);
  for (const file of ['.env', 'storage/key']) expect(node.read(project.path(node, 'shared', file))).toBe('shared');
  expect(existsSync(project.path(node, 'escaped'))).toBe(false);
  expect(readdirSync(project.path(node, 'current')).filter((name) => name.includes('upload'))).toEqual([]);
});

test('mistakes are found before any connection', async () => {
  const manifest = uploading([
    { text: 'a', to: '/etc/app.ini' },
    { text: 'a', from: 'b', to: 'c' },
  ]);
  const { code, output } = await runCli(createProject({ nodes: [node], manifest }), ['validate']);
  expect(code).toBe(2);
  expect(output).toContain('not a path in the release');
  expect(output).toContain('exactly one of');
});

test('a folder of 2,000 files takes a few processes on the node, not some for each file', async () => {
  const counting = (name) => ({ content: `#!/bin/sh\necho >> "$HOME/calls"\nexec /bin/${name} "$@"\n`, mode: 0o755 });
  node.write(Object.fromEntries(['mv', 'chmod', 'mkdir'].map((name) => [`counted/${name}`, counting(name)])));
  const many = Array.from({ length: 2000 }, (_, index) => [`many/${index % 200}/.${index}`, `${index}`]);
  const files = { ...Object.fromEntries(many), 'many/own': { content: '', mode: 0o4466 }, 'site/to/7/kept': 'kept' };
  const manifest = uploading([{ from: 'many', to: 'to' }], { source: 'site', 'path-prefix': node.file('counted') });
  const project = createProject({ nodes: [node], files, manifest });
  await mustRunCli(project, ['deploy']);
  expect(readdirSync(project.path(node, 'current/to'), { recursive: true })).toHaveLength(2202);
  expect(['to/7/kept', 'to/7/.207'].map((file) => project.served(node, file))).toEqual(['kept', '207']);
  expect(statSync(project.path(node, 'current/to/own')).mode & 0o7777).toBe(0o444);
  expect(readFileSync(node.file('calls'), 'utf8').length).toBeLessThan(10);
});
