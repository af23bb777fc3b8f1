import { SlipwayError } from '../../../errors.js';
import { expressionsIn, mayRead } from '../../../manifest/expressions/reads.js';
import type { TaskOf } from '../../../manifest/task.js';
import { lines, sh, shellFile } from '../../../shell/quote.js';
import type { Call, Kind } from '../../kind.js';
import { localPayload, type Payload, readTemplate, textPayload } from './payload.js';
import place from './place.sh';

type Task = TaskOf<'upload'>;

interface Ownership {
  readonly mode?: string | undefined;
  readonly group?: string | undefined;
}

/** The content travels on standard input, so it is in no command line. */
export async function send(payload: Payload, { mode, group }: Ownership, call: Call): Promise<void> {
  const folder = payload.place.map((name) => `${name}/`).join('');
  const args = sh`set -- ${folder} ${mode || (payload.mode ?? '')} ${group ?? ''} ${payload.format}`;
  await call.remote(lines(args, shellFile(place)), { input: await payload.open(), cwd: '/' });
}

async function payloadOf({ upload }: Task, call: Call): Promise<Payload> {
  const to = call.render(upload.to);
  if (upload.from !== undefined) return localPayload(call.workspace, call.render(upload.from), to);
  if (upload.template !== undefined) {
    return textPayload(call.render(await readTemplate(call.workspace, call.render(upload.template))), to);
  }
  const text = call.render(upload.text ?? '');
  if (text.trim() === '' && upload.text?.trim()) {
    throw new SlipwayError(
      `The text for ${to} is empty.`,
      'Check that the value it comes from is set. In a workflow, a secret that does not exist is empty.',
    );
  }
  // Secrets reach a manifest through `env`. Masking all text would also blank out a version number or a release id.
  if (mayRead(expressionsIn(upload.text), 'env')) call.reporter.redactor.add(text);
  return textPayload(text, to);
}

export const upload: Kind<Task> = {
  where: () => 'node',

  describe: ({ upload }, call) =>
    `upload ${call.render(upload.from ?? upload.template ?? 'text')} to ${call.render(upload.to)}`,

  async run(task, call) {
    const { mode, group } = task.upload;
    await send(await payloadOf(task, call), { mode, group: group && call.render(group) }, call);
    return undefined;
  },
};
