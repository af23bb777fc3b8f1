import { StringDecoder } from 'node:string_decoder';
import { LINE_END } from './plain.js';
import type { Reporter } from './reporter.js';

/** A longer line is shown in pieces, so that one without an end does not fill memory. */
const LONGEST_LINE = 32_768;

/** Shows a command's output as it arrives, a line at a time. Resolves to the last line that was not blank. */
export async function showLines(chunks: AsyncIterable<Buffer>, reporter: Reporter, node: string): Promise<string> {
  const decoder = new StringDecoder();
  let unfinished = '';
  let last = '';
  let afterReturn = false;
  for await (const chunk of chunks) {
    const text: string = decoder.write(chunk);
    const lines = (unfinished + (afterReturn ? text.replace(/^\n/, '') : text)).split(LINE_END);
    afterReturn = text.endsWith('\r');
    unfinished = lines.pop() ?? '';
    for (const line of lines) reporter.output(node, line);
    last = lines.findLast((line) => line.trim()) ?? last;
    if (unfinished.length > LONGEST_LINE + reporter.redactor.longest) {
      const cut = reporter.redactor.safeCut(unfinished);
      reporter.output(node, unfinished.slice(0, cut));
      unfinished = unfinished.slice(cut);
    }
    await reporter.drained();
  }
  unfinished += decoder.end();
  if (unfinished) reporter.output(node, unfinished);
  return reporter.redactor.redact(unfinished.trim() || last.trim());
}
