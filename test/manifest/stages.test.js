import { expect, test } from 'vitest';
import { Logins } from '../../src/engine/logins.js';
import { previewComment, stateAfterDeploy } from '../../src/github/preview-comment.js';
import { planPreview } from '../../src/github/preview-plan.js';
import { Reporter } from '../../src/report/reporter.js';
import { load, mistakesIn, STAGES } from './load.js';

const previews = { nodes: ['deploy@example.com'], path: '/srv/pr-${{ pr.number }}', url: 'https://pr.example.com' };
const restart = { 'switch.after': [{ service: 'shop' }] };
const check = (http) => ({ verify: [{ http }] });

test.each([
  ['a service on the same node', { hooks: restart }, {}, /same service/],
  ['a fixed URL', { hooks: check('https://example.com/up') }, {}, /not theirs/],
  [
    'a part of a task',
    { tasks: { up: { steps: [{ http: 'https://example.com' }] } }, hooks: { verify: ['up'] } },
    {},
    /not theirs/,
  ],
  ['the same variable', { vars: { a: 'x' }, hooks: check('https://${{ vars.a }}/') }, {}, /not theirs/],
  ['another variable', { vars: { a: 'x' }, hooks: check('https://${{ vars.a }}/') }, { vars: { a: 'y' } }],
  ['their own URL', { url: 'https://example.com', hooks: check('${{ stage.url }}/up') }, {}],
  ['their own node', { hooks: restart }, { nodes: ['previews.example.com'] }],
  ['their own hook', { hooks: restart }, { hooks: restart }],
  [
    'a task that they skip',
    { tasks: { restart: { service: 'shop' } }, hooks: { verify: ['restart'] } },
    { skip: ['restart'] },
  ],
])('what previews inherit: %s', async (_, top, own, warning) => {
  const manifest = await load({ ...top, previews: { ...previews, ...own } });
  expect(manifest.warnings.map(({ message }) => message)).toEqual(warning ? [expect.stringMatching(warning)] : []);

  const context = {
    environment: {},
    taskEnv: {},
    logins: new Logins({}, {}),
    checkout: {},
    origin: {},
    reporter: new Reporter([]),
  };
  const { stage } = planPreview(context, manifest, { number: 7, branch: 'fix' });
  const { text } = previewComment(context, stage, stateAfterDeploy(context, stage, { result: 'deployed' }));
  expect(text.includes('Live')).toBe(warning?.source !== 'not theirs');
});

test.each([
  ['production', {}, /A production stage/],
  ['live', { production: true }, /A production stage/],
  ['staging', { transfer: 'git' }, /never pushed/],
])('`merge` is refused on %s with %j', async (name, settings, message) => {
  const stages = { [name]: { ...STAGES.production, merge: { label: 'staging' }, ...settings } };
  expect(await mistakesIn({ stages })).toEqual([expect.stringMatching(message)]);
});
