import fc from 'fast-check';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { block, code, link, table } from '../../src/github/markdown.js';

const PIECES = ['`', '```', '|', '\\', '\n', '\r', ' ', '@team', '#1', '<img src=x>', '](', '[', '*', '~~~', 'www.a.b'];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => `a${pieces.join('')}`);
const check = (predicate) => fc.assert(fc.property(hostile, predicate), { seed: 1, numRuns: 500 });
const types = (tokens) => tokens.map(({ type }) => type);

test('any text is one code span', () => {
  check((text) => {
    const [paragraph, ...rest] = marked.lexer(code(text));
    expect([types(paragraph.tokens), rest]).toEqual([['codespan'], []]);
    expect(paragraph.tokens[0].text).toBe(text.replace(/[\r\n]/g, ' ').trim());
  });
});

test('any text stays in its cell', () => {
  check((text) => {
    const [{ rows }, ...rest] = marked.lexer(table(['a', 'b'], [[code(text), 'end']]));
    expect(rest).toEqual([]);
    expect(rows.map((row) => row.map((cell) => types(cell.tokens)))).toEqual([[['codespan'], ['text']]]);
    expect(rows[0][1].text).toBe('end');
  });
});

test('any text stays in its block', () => {
  check((text) => {
    expect(types(marked.lexer(`${block(text)}\n\nend`))).toEqual(['code', 'space', 'paragraph']);
  });
});

test('any URL is one link, and only a web address is linked', () => {
  check((text) => {
    expect(marked.lexer(link('label', `https://example.com/${text}`))[0].tokens).toMatchObject([
      { type: 'link', text: 'label' },
    ]);
  });
  expect(link('label', 'javascript:alert(1)')).toBe('label');
});
