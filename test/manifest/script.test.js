import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bindScript } from '../../src/manifest/expressions/script.ts';
import { quote } from '../../src/shell/quote.ts';
import { tempDir, tool, writeTree } from '../support/index.js';

const V = '${{ vars.v }}';
const cwd = tempDir('script');
// Something for a stray * to match.
writeTree(cwd, { 'a-file': '' });

const SHELLS = {
  dash: async () => [(await tool('dash')).path],
  bash: async () => [(await tool('bash')).path],
  busybox: async () => [(await tool('busybox')).path, 'sh'],
};

const hostile = fc
  .array(
    fc.oneof(
      fc.constantFrom(...' \t\n\r\'"`\\$*?[]{}()<>|&;#~!=%-', '$(touch ran)', '`touch ran`', '$HOME', '\nEOF\n'),
      fc.constantFrom('a[$(touch ran)]', "'\\''", V, 'SLIPWAY_END', '-n', 'é', '日本', '😀'),
      fc.string({ maxLength: 3 }),
    ),
    { maxLength: 6 },
  )
  .map((parts) => parts.join(''));

// Scripts paired with what they should give, in which V stands for the value. Each command prints <…>, so that a
// split shows, and so that $(…) has no last line break to drop.
const pair = (code, gives) => ({ code, gives });
const joined = (part) =>
  fc
    .array(part, { minLength: 1, maxLength: 3 })
    .map((parts) => pair(parts.map(({ code }) => code).join(''), parts.map(({ gives }) => gives).join('')));
const inside = (part, wrap) => part.map(({ code, gives }) => pair(wrap(code), gives));
const among = (...pairs) =>
  fc.constantFrom(pair(V, V), pair(V, V), ...pairs.map(([code, gives = code]) => pair(code, gives)));
const backticks = (code) =>
  `\`${code.replace(/\$\{\{ vars.v \}\}|[\\`$]/g, (text) => (text === V ? V : `\\${text}`))}\``;

const { command } = fc.letrec((tie) => {
  const nested = (...choices) => fc.oneof({ maxDepth: 4, depthIdentifier: 'script' }, ...choices);
  const expanded = [
    inside(tie('command'), (code) => `$( ${code}\n)`),
    inside(tie('printf'), (code) => backticks(code)),
  ];
  return {
    inDouble: joined(
      nested(
        among(["it's "], ['\\"', '"'], ['\\$', '$'], ['\\\\', '\\'], ['#)'], ['$((1<<2))', '4']),
        ...expanded,
        fc.constant(pair(`\${unset:-'${V}'}`, `'${V}'`)),
        inside(tie('inDouble'), (code) => `\${unset:-"${code}"}`),
      ),
    ),
    word: joined(
      nested(
        among(['a#b'], ["\\'", "'"], ['\\"', '"'], ['\\ ', ' ']),
        inside(joined(among(['"'], ['$x \\'], ['`#)'])), (code) => `'${code}'`),
        inside(tie('inDouble'), (code) => `"${code}"`),
        inside(tie('word'), (code) => `\${unset:-${code}}`),
      ),
    ),
    printf: tie('word').map(({ code, gives }) => pair(`printf '<%s>' ${code}`, `<${gives}>`)),
    command: nested(
      tie('printf'),
      inside(tie('command'), (code) => `# it's "${V}\n${code}`),
      inside(tie('command'), (code) => `( ${code}\n)`),
      inside(tie('command'), (code) => `case ${V}. in ${V}) echo globbed ;; "${V}".) ${code}\n;; esac`),
      inside(tie('command'), (code) => `x=${V}.\nif [ "\${x#${V}}" = . ] && [ "\${x#'${V}'}" = . ]; then ${code}\nfi`),
      fc
        .tuple(
          fc.constantFrom("<<'EOF'", '<<"EOF"', '<<\\EOF', "<<-'EOF'"),
          joined(among(['$HOME `x` \\n'], ['\'"'], ['\\'])),
        )
        .map(([start, { code, gives }]) => pair(`cat ${start}\n<${code}>\nEOF\nprintf .`, `<${gives}>\n.`)),
      joined(among(['\\$', '$'], ['\'"'], [`$(printf '%s.' ${V})`, `${V}.`], [`\${unset:-${V}}`, V])).map(
        ({ code, gives }) => pair(`cat <<EOF\n<${code}>\nEOF\nprintf .`, `<${gives}>\n.`),
      ),
    ),
  };
});

describe.each(Object.keys(SHELLS))('%s', (name) => {
  async function shell() {
    const [program, ...args] = await SHELLS[name]();
    return (script) => {
      const { stdout, stderr } = spawnSync(program, args, {
        input: script,
        cwd,
        encoding: 'utf8',
        env: { PATH: process.env.PATH },
      });
      expect(existsSync(join(cwd, 'ran'))).toBe(false);
      return stdout + stderr;
    };
  }

  test('quote makes any text one word', async () => {
    const run = await shell();
    const holds = (words) =>
      expect(run(`printf '<%s>' ${words.map(quote).join(' ')}`)).toBe(words.map((word) => `<${word}>`).join(''));
    fc.assert(
      fc.property(fc.array(hostile, { minLength: 1, maxLength: 20 }), (words) => void holds(words)),
      { seed: 6, numRuns: 40 },
    );
  });

  test('a value is text wherever it stands', async () => {
    const run = await shell();
    const property = fc.property(command, hostile, ({ code, gives }, v) => {
      expect(run(bindScript(code, { vars: { v } }).text)).toBe(gives.split(V).join(v));
    });
    fc.assert(property, { seed: 6, numRuns: 120 });
  });

  test('two here-documents on a line keep their own quoting', async () => {
    const script = `cat <<'A'; cat <<B\n$x ${V}\nA\n\${x:-y} ${V}\nB\necho '${V}'`;
    expect((await shell())(bindScript(script, { vars: { v: '$x *' } }).text)).toBe('$x $x *\ny $x *\n$x *\n');
  });

  test('arithmetic takes a whole number', async () => {
    expect((await shell())(bindScript(`echo $(( (${V} + 1) * 2 ))`, { vars: { v: '20' } }).text)).toBe('42\n');
  });
});

test.each([
  `echo $((${V} + 1))`,
  `echo "$[${V}]"`,
  `((${V} > 1))`,
  `for ((i = 0; i < ${V}; i++)); do :; done`,
  `echo \${x:${V}}`,
  `echo \${list[${V}]}`,
  `list[${V}]=1`,
  `[[ "${V}" -eq 1 ]]`,
  `if [[ -n x && 1 -lt ${V} ]]; then :; fi`,
  `cat <<EOF\n$((${V}))\nEOF`,
  `declare -i n=${V}`,
  `f() { local -ri a n; n+="${V}"; }`,
  `function f { [[ ${V} -eq 1 ]]; }`,
])('%j refuses a value that is not a number', (script) => {
  expect(() => bindScript(script, { vars: { v: 'a[$(touch ran)]' } })).toThrow('is not a whole number');
  expect(bindScript(script, { vars: { v: '3' } }).text).toContain("='3'");
});

test.each([
  `n=${V}; echo $((n + 1))`,
  `f() { [[ $1 -gt 0 ]]; }; f ${V}`,
  `declare -i n; m=${V}; n=$m`,
  `n=${V}; s=abc; echo \${s:n}`,
  `n=${V}; a[n]=1`,
  `n=${V}; echo \${!n}`,
  `let ${V}`,
  `printf -v ${V} x`,
  `test -v ${V}`,
  `read ${V}`,
  `OPTIND=${V}`,
])('%j, in which bash would run a value, refuses that value and takes others', async (script) => {
  const { path } = await tool('bash');
  for (const v of ['a[$(touch ran)]', 'a[`touch ran`]']) {
    const dir = tempDir();
    spawnSync(path, ['-c', script.replace(V, () => quote(v))], { cwd: dir, input: 'line\n' });
    expect(existsSync(join(dir, 'ran'))).toBe(true);
    expect(() => bindScript(script, { vars: { v } })).toThrow('which bash runs');
  }
  expect(() => bindScript(script, { vars: { v: 'a["]"$(touch ran)]' } })).toThrow('which bash runs');
  expect(bindScript(script, { vars: { v: '[ci] Fix items[0] in `cart` for $5' } }).text).toContain('cart');
});

test.each([`echo \\${V}`, `echo "$${V}"`, `echo $'${V}'`, `echo \${${V}}`, `cat <<${V}\nx`])(
  '%j is refused',
  (script) => {
    expect(() => bindScript(script, { vars: { v: 'x' } })).toThrow('An expression cannot stand');
  },
);

test('an expression in a comment is not worked out', () => {
  expect(bindScript('# ${{ env.UNSET }}\ntrue', { env: {} }).text).not.toContain('=');
});

test('a NUL character is refused', () => {
  expect(() => bindScript(`echo ${V}`, { vars: { v: 'a\0b' } })).toThrow('NUL');
});
