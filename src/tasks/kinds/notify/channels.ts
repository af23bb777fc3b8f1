import { SlipwayError } from '../../../errors.js';
import type { Strings } from '../../../manifest/model.js';
import type { TaskOf } from '../../../manifest/task.js';
import type { Call } from '../../kind.js';
import { dialHere } from '../http/dial.js';
import { exchange, parseUrl } from '../http/exchange.js';
import { renderHeaders, renderProxy } from '../http/request.js';
import { changeEvent, checkRecorded, ENDPOINTS } from './new-relic.js';
import { type Notice, shorten } from './notice.js';
import { slackMessage } from './slack.js';

export interface Channel {
  readonly name: string;
  send(notice: Notice, signal: AbortSignal): Promise<unknown>;
}

export function channelsOf({ notify }: TaskOf<'notify'>, call: Call): Channel[] {
  const { slack, email, webhook, 'new-relic': newRelic } = notify;
  const { redactor } = call.reporter;

  async function post(address: string, extra: Strings, data: object, signal: AbortSignal): Promise<string> {
    const url = parseUrl(call.render(address), 'Its URL');
    // Whoever knows a webhook's URL can post to it.
    if (url.pathname !== '/' || url.search) redactor.add(url.href);
    const headers = { 'content-type': 'application/json', ...renderHeaders(extra, call) };
    const request = {
      url,
      method: 'POST',
      headers,
      body: JSON.stringify(data),
      proxy: renderProxy(notify.proxy, call),
    };
    const { status, body } = await exchange(request, dialHere, signal);
    if (status >= 200 && status < 300) return body;
    throw new SlipwayError(`it answered ${status} ${shorten(redactor.redact(body).replace(/\s+/g, ' '), 200)}`.trim());
  }

  const channels: Channel[] = [];
  if (slack) {
    channels.push({ name: 'Slack', send: (notice, signal) => post(slack, {}, slackMessage(notice), signal) });
  }
  if (email) {
    channels.push({
      name: 'the mail server',
      send: async (notice, signal) =>
        (await import(/* webpackChunkName: "email" */ './email.js')).sendEmail(notice, email, call, signal),
    });
  }
  // A marker on the charts says that the code changed, which after a failure it has not.
  if (newRelic && call.facts.state !== 'failed') {
    const { endpoint = ENDPOINTS[newRelic.region], entity, 'api-key': key } = newRelic;
    channels.push({
      name: 'New Relic',
      send: async (notice, signal) =>
        checkRecorded(await post(endpoint, { 'API-Key': key }, changeEvent(notice, call.render(entity)), signal)),
    });
  }
  if (webhook) {
    channels.push({
      name: 'the webhook',
      send: (notice, signal) => post(webhook.url, webhook.headers, notice, signal),
    });
  }
  return channels;
}
