import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLANK_CONTEXTS } from '../../src/manifest/expressions/contexts.ts';
import { condition, render } from '../../src/manifest/expressions/render.ts';
import { slug } from '../../src/manifest/resolve/slug.ts';

const contexts = {
  ...BLANK_CONTEXTS,
  node: { name: 'web1', host: 'a', roles: ['web', 'db'], vars: {} },
  vars: { php: '8.10', seed: 'false', nested: '${{ env.Path }}' },
  env: { PATH: 'upper', Path: 'mixed' },
  args: { count: 3 },
};

test.each([
  ['php${{ vars.php }} on ${{NODE.Name}}', 'php8.10 on web1'],
  ["${{ join(node.roles, '+') }}", 'web+db'],
  ["${{ env.PORT || vars.port || 'none' }}", 'none'],
  ['${{ env.Path }} ${{ env.PATH }}', 'mixed upper'],
  ["${{ '${{' }} ${{ '}}' }}", '${{ }}'],
  ['${{ vars.nested }}', '${{ env.Path }}'],
  ['${{ toJSON(args) }}', '{\n  "count": 3\n}'],
])('%s', (template, expected) => {
  expect(render(template, contexts)).toBe(expected);
});

test.each([
  ['${{ env.PORT }}', 'env.PORT is not set'],
  ['${{ env.constructor }}', 'is not set'],
  ["${{ git.shaa || 'x' }}", 'Unknown name "git.shaa"'],
  ['${{ tasks.version }}', 'has not been captured'],
  ['${{ node.roles }}', 'not text'],
  ["${{ fromJSON('{') }}", 'Cannot work out'],
  ['${{ nope() }}', 'Cannot read'],
])('%s is an error', (template, expected) => {
  expect(() => render(template, contexts)).toThrow(expected);
});

test.each([
  ["contains(node.roles, 'db')", true],
  ['${{ args.count > 3 }}', false],
  ['vars.seed', false],
  ['!vars.seed', true],
  ['vars.seed == false', true],
  ["vars.seed == 'false'", true],
  ['vars.seed && true', false],
  ['env.PORT || false', false],
])('the condition %s is %s', (text, expected) => {
  expect(condition(text, contexts)).toBe(expected);
});

test('a slug is always a DNS label', () => {
  expect(slug('Feature/Größe_2')).toBe('feature-gro-e-2');
  expect(slug(`${'long'.repeat(20)}1`)).not.toBe(slug(`${'long'.repeat(20)}2`));
  const isLabel = (branch) => /^[a-z0-9]([a-z0-9-]{0,46}[a-z0-9])?$/.test(slug(branch));
  fc.assert(fc.property(fc.oneof(fc.string({ size: 'large' }), fc.string({ unit: 'binary' })), isLabel), { seed: 6 });
});
