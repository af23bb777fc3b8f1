// Untrusted text goes into code spans and blocks. Escaping it would not do: GitHub finds mentions, issue numbers and
// bare links in the rendered text, and only leaves code alone.

const INVISIBLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

function fence(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

function cut(text: string, length: number): string {
  return text.length > length ? `${[...text.slice(0, length + 1)].slice(0, -1).join('')}…` : text;
}

/** A code span for any text, on one line. Redact it first: a secret that is cut short is no longer recognised. */
export function code(text: string): string {
  const line = cut(text.replace(INVISIBLE, ' ').trim(), 200);
  if (!line) return '';
  const ticks = fence(line, 1);
  return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}

/** A code block for any text. */
export function block(text: string): string {
  const lines = cut(text, 8000).split(/\r\n|[\r\n]/);
  const body = lines.map((line) => line.replace(INVISIBLE, ' ')).join('\n');
  return `${fence(body, 3)}text\n${body}\n${fence(body, 3)}`;
}

/** `label` is Markdown. */
export function link(label: string, url: string | undefined): string {
  if (!url || !/^https?:\/\//i.test(url)) return label;
  const escaped = url.replace(/[\s\p{Cc}<>\\|`]/gu, (character) => encodeURIComponent(character));
  return `[${label}](<${escaped}>)`;
}

export function commitLink(commit: string, repositoryUrl: string | undefined): string {
  return link(code(commit.slice(0, 7)), repositoryUrl && `${repositoryUrl}/commit/${encodeURIComponent(commit)}`);
}

/** Cells are Markdown. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  // A pipe ends a cell even inside a code span. Parsers disagree on one that follows a backslash, so none does.
  const cell = (text: string) => text.replaceAll('\\|', '\\ |').replaceAll('|', '\\|');
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}
