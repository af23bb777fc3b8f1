import { Socket } from 'node:net';
import { createTransport } from 'nodemailer';
import { abortable } from '../../../abortable.js';
import type { TaskOf } from '../../../manifest/task.js';
import type { Call } from '../../kind.js';
import { linksOf, type Notice, paragraphsOf, shorten } from './notice.js';

type Settings = NonNullable<TaskOf<'notify'>['notify']['email']>;

export async function sendEmail(notice: Notice, settings: Settings, call: Call, signal: AbortSignal): Promise<void> {
  const { port, tls, user, password = '' } = settings;
  const auth = user === undefined ? undefined : { user: call.render(user), pass: call.render(password) };
  if (auth) call.reporter.redactor.add(auth.pass);
  // Our own socket, because nodemailer has no other way to give up a send that is under way.
  const socket = new Socket();
  const transport = createTransport({
    host: call.render(settings.host),
    port,
    socket,
    auth,
    secure: tls === 'implicit' || (tls === 'auto' && port === 465),
    requireTLS: tls === 'starttls' || (tls === 'auto' && auth !== undefined),
    ignoreTLS: tls === 'none',
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  const links = linksOf(notice).map((link) => link.join(': '));
  const sending = transport.sendMail({
    from: call.render(settings.from),
    to: settings.to.map((address) => call.render(address)),
    subject: shorten(notice.text.replace(/\s+/g, ' '), 200),
    text: `${[notice.text, ...paragraphsOf(notice), links.join('\n')].filter(Boolean).join('\n\n')}\n`,
  });
  try {
    const { rejected } = await abortable(sending, signal);
    if (rejected.length > 0) call.reporter.warn(`The mail server refused the notice for ${rejected.join(', ')}.`);
  } finally {
    socket.destroy();
  }
}
