/** What programs leave behind wherever they run. Sockets and pipes are never looked at. */
const LITTER = ['__pycache__/', '*.pid', '**/node_modules/.cache/', '/.run/'];

/** Ends a regular expression for sed. Any character that a pattern may hold would need escaping in some seds only. */
const EDGE = '\x01';

const TOKEN = /(?<=^|\/)\*\*(?:\/|$)|\*+|\?|\[[!^]?(?:\[:[a-z]+:\]|[^[\]\\/])+\]|\\?[\s\S]/gu;

const NAMED_SET = /\[:(alnum|alpha|digit|lower|upper|space|punct|xdigit):\]/g;

/** One set that sed refuses would stop all pruning, so a doubtful one is taken as text. */
function isSound(set: string): boolean {
  const plain = set.slice(1, -1).replace(NAMED_SET, '\\');
  const ranges = [...plain.matchAll(/(.)-(.)/g)];
  return !/[^ -Z\\^-~]|^[!^]-|^[!^]$|-.-|\\-.|.-\\/.test(plain) && ranges.every(([, from = '', to = '']) => from <= to);
}

function translate(token: string): string {
  if (token === '**/') return '(.*/)?';
  if (token[0] === '*') return '[^/]*';
  if (token === '?') return '[^/]';
  if (token[0] === '[' && token.length > 2 && isSound(token)) return token.replace(/^\[[!^]/, '[^/');
  return token.replace(/^\\(?=.)/su, '').replace(/[\\.[()*+?{|^$]/g, '\\$&');
}

function rule(line: string): string[] {
  const [, negated, pattern = '', folder] = /^(!?)(.*?)(\/?)(?<!\\) *$/s.exec(line) ?? [];
  if (pattern === '' || line.startsWith('#') || line.includes(EDGE)) return [];
  const from = pattern.includes('/') ? '' : '(.*/)?';
  const path = pattern
    .replace(/^\//, '')
    .replace(TOKEN, translate)
    .replace(/\/\[\^\/\]\*$/, '/[^/]+');
  return [`\\${EDGE}^.[a-z]+ \\./${from}${path}${folder ? '/' : '(/|$)'}${EDGE}s/^./${negated ? '+' : '-'}/`];
}

/**
 * A program for `sed -E` that drops the lines `KIND ./path` of disposable files. It runs on the node, so that pruning
 * asks nothing. Unlike in git, `!` also brings a file back from a folder that was named whole.
 */
export function disposableFilter(patterns: readonly string[]): string {
  const rules = [...LITTER, ...patterns.flatMap((text) => text.split(/\r?\n/))].flatMap(rule);
  return ['s/^/+/', ...rules, '/^-/d', 's/^.//'].join('\n');
}
