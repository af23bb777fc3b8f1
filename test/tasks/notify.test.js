import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { createProject, freePort, mustRunCli, onCleanUp, runAction, runCli, startNode } from '../support/index.js';
import { makeCertificate, startWeb } from './support/web.js';

const RECORDED = { data: { changeTrackingCreateEvent: { changeTrackingEvent: { changeTrackingId: '1' } } } };
let node;
let web;

beforeAll(async () => {
  node = await startNode();
  web = await startWeb(({ url }, response) => {
    if (url === '/silent') return;
    if (url.startsWith('/gone')) return response.writeHead(410).end('channel_is_archived');
    if (url === '/unknown') return response.end(JSON.stringify({ errors: [{ message: 'No entity found' }] }));
    response.end(url === '/graphql' ? JSON.stringify(RECORDED) : 'ok');
  });
});

beforeEach(() => {
  web.requests.length = 0;
});

const sent = (path) => web.requests.filter(({ url }) => url === path).map(({ body }) => JSON.parse(body));
const notifying = (hooks) =>
  createProject({
    nodes: [node],
    git: true,
    manifest: { app: 'shop', hooks },
    stage: { url: 'https://shop.example.com' },
  });

async function startSmtp(options) {
  const mails = [];
  const logins = [];
  const server = new SMTPServer({
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth({ username, password }, session, done) {
      logins.push({ username, password, secure: session.secure });
      done(null, { user: username });
    },
    async onData(stream, { envelope }, done) {
      mails.push({
        to: envelope.rcptTo.map(({ address }) => address),
        text: (await text(stream)).replaceAll('=\r\n', ''),
      });
      done();
    },
    ...options,
  }).on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => server.close());
  const email = {
    host: '127.0.0.1',
    port: server.server.address().port,
    from: 'deploy@example.com',
    to: 'ops@example.com',
  };
  return { mails, logins, email };
}

test('the Action tells Slack, New Relic and a webhook who deployed what', async () => {
  const notify = {
    slack: `${web.url}/slack`,
    'new-relic': { 'api-key': '${{ env.KEY }}', entity: 'MXxBUE18', endpoint: `${web.url}/graphql` },
    webhook: { url: `${web.url}/hook`, headers: { Authorization: 'Bearer ${{ env.KEY }}' } },
  };
  const project = notifying({ 'deploy.after': [{ notify }] });
  const before = project.git('rev-parse', 'HEAD');
  const inputs = { secrets: 'KEY=NRAK-a<b>c' };
  await runAction(project, { inputs });
  web.requests.length = 0;
  project.commit({}, 'Tell <!channel> *now* & then');
  const after = project.commit({}, 'Remove NRAK-a<b>c from the code');
  const { code, output, outputs } = await runAction(project, { inputs });
  expect(code, output).toBe(0);

  const compareUrl = `https://github.com/example/site/compare/${before}...${after}`;
  const [notice] = sent('/hook');
  expect(notice).toMatchObject({
    text: 'Deploy of shop on production succeeded',
    action: 'deploy',
    result: 'succeeded',
    actor: 'octocat',
    release: outputs.release,
    commit: after,
    previousCommit: before,
    nodes: ['web1'],
    url: 'https://shop.example.com',
    compareUrl,
    error: null,
  });
  expect(notice.changelog).toMatch(/^- Remove \*\*\* from the code \(tester, \w+\)\n- Tell <!channel> .*$/);

  const [{ blocks }] = sent('/slack');
  expect(blocks.at(-2).text).toMatchObject({
    type: 'plain_text',
    text: expect.stringContaining('&lt;!channel&gt; *now* &amp; then'),
  });
  expect(blocks.at(-1).elements[0].text).toContain(`<${compareUrl}|Diff>`);

  expect(sent('/graphql')[0].variables.event).toMatchObject({
    entitySearch: { query: "id = 'MXxBUE18'" },
    user: 'octocat',
    categoryAndTypeData: { categoryFields: { deployment: { version: outputs.release, commit: after } } },
  });
  const headers = Object.assign({}, ...web.requests.map((request) => request.headers));
  expect(headers).toMatchObject({ 'api-key': 'NRAK-a<b>c', authorization: 'Bearer NRAK-a<b>c' });
  expect(web.requests.map(({ body }) => body).join()).not.toContain('NRAK');
});

test('it tells of a failure and of a rollback, and can keep quiet when nothing changed', async () => {
  const task = { notify: { webhook: `${web.url}/hook`, 'only-if-changed': true } };
  const project = notifying({
    test: [{ run: 'test ! -e broken' }],
    'deploy.after': [task],
    'deploy.failed': [task],
    'rollback.after': [task],
  });
  await mustRunCli(project, ['deploy']);
  await mustRunCli(project, ['deploy']);
  expect(sent('/hook')).toHaveLength(1);

  project.commit({}, 'Add a feature');
  await mustRunCli(project, ['deploy']);
  await mustRunCli(project, ['rollback']);
  project.commit({ broken: '' }, 'Break it');
  await runCli(project, ['deploy']);
  expect(sent('/hook').slice(2)).toMatchObject([
    { text: 'Rollback of shop on production succeeded', changelog: expect.stringMatching(/^- Add a feature .*$/) },
    { text: 'Deploy of shop on production failed', error: expect.stringContaining('test ! -e broken') },
  ]);
});

test('a notice that fails is a warning, and does not stop or repeat the others', async () => {
  const notify = {
    slack: `${web.url}/gone/T0/hush`,
    email: { host: '127.0.0.1', port: await freePort(), from: 'a@example.com', to: 'b@example.com' },
    'new-relic': { 'api-key': 'NRAK-1', entity: 123, endpoint: `${web.url}/unknown` },
    webhook: `${web.url}/hook`,
  };
  const others = { webhook: `${web.url}/silent`, slack: "${{ env.UNSET || '' }}", timeout: '200ms' };
  const project = notifying({ 'deploy.before': [{ notify, retries: 1, 'retry-delay': '1ms' }, { notify: others }] });
  const { output } = await mustRunCli(project, ['deploy']);
  expect(output).toContain('Warning: Could not notify Slack: it answered 410 channel_is_archived.');
  expect(output).toMatch(/Could not notify the mail server: .*ECONNREFUSED/);
  expect(output).toContain('Could not notify New Relic: No entity found.');
  expect(output).toContain('Could not notify the webhook: no answer in 0.2s.');
  expect(output).toContain('Could not notify Slack: Its URL is empty.');
  expect(output).not.toContain('hush');
  expect([sent('/gone/T0/hush').length, sent('/hook').length]).toEqual([2, 1]);
  expect(sent('/unknown')[0].variables.event.entitySearch.query).toBe("domainId = '123' AND domain = 'APM'");
});

test.each(['auto', 'implicit'])('e-mail goes through a real SMTP server, with tls: %s', async (tls) => {
  const { key, cert, file } = await makeCertificate();
  const { mails, logins, email } = await startSmtp({ key, cert, secure: tls === 'implicit' });
  const settings = {
    ...email,
    tls,
    user: 'deploy',
    password: '${{ env.SMTP }}',
    to: ['ops@example.com', 'dev@example.com'],
  };
  const message = 'Shipped\r\nBcc: other@example.com';
  const project = notifying({ 'deploy.after': [{ notify: { email: settings, message } }] });
  const { output } = await mustRunCli(project, ['deploy'], { env: { SMTP: 'p@ss', NODE_EXTRA_CA_CERTS: file } });
  expect(logins, output).toEqual([{ username: 'deploy', password: 'p@ss', secure: true }]);
  expect(mails.map(({ to }) => to)).toEqual([settings.to]);
  expect(mails[0].text).toContain('Subject: Shipped Bcc: other@example.com\r\n');
  expect(mails[0].text).toMatch(/Changes:\r\n- Start the site .*\r\n\r\nSite: https:\/\/shop.example.com/);
});

test('a server without TLS gets mail, but never a password', async () => {
  const { mails, logins, email } = await startSmtp({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    authOptional: true,
  });
  const tasks = [{ notify: { email } }, { notify: { email: { ...email, user: 'deploy', password: 'p@ss' } } }];
  const { output } = await mustRunCli(notifying({ 'deploy.after': tasks }), ['deploy']);
  expect([mails.length, logins]).toEqual([1, []]);
  expect(output).toMatch(/Could not notify the mail server: .*STARTTLS/);
});
