import { linksOf, type Notice, paragraphsOf, shorten } from './notice.js';

const LONGEST_SECTION = 3000;

/** These three are all that Slack decodes. Without them no text can be a mention or a link. */
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Slack's markup has no escape for `*`, `_` or backticks, so all that people wrote goes into plain text. */
export function slackMessage(notice: Notice): object {
  const blocks: object[] = [notice.text, ...paragraphsOf(notice)].filter(Boolean).map((text) => ({
    type: 'section',
    text: { type: 'plain_text', text: shorten(escaped(text), LONGEST_SECTION), emoji: false },
  }));
  const links = linksOf(notice).map(([label, url]) => `<${escaped(url).replaceAll('|', '%7C')}|${label}>`);
  if (links.length > 0) {
    blocks.push({ type: 'context', elements: [{ type: 'mrkdwn', text: links.join(' · '), verbatim: true }] });
  }
  return { text: shorten(escaped(notice.text), LONGEST_SECTION), mrkdwn: false, blocks };
}
