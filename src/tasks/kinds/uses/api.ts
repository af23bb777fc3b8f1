import { SlipwayError } from '../../../errors.js';
import type { TaskOf } from '../../../manifest/task.js';
import type { Strings } from '../../../strings.js';
import type { Call } from '../../kind.js';
import type { Node, Run, RunOptions, Slipway, Upload } from '../module-api.js';
import { send } from '../upload/index.js';
import { localPayload, textPayload } from '../upload/payload.js';
import { scriptOf } from './script.js';

/** Starts a piece of the module's work, and keeps it in sight until it ends. */
export type Watch = <T>(work: () => Promise<T>) => Promise<T>;

function tag(execute: Call['remote'], watch: Watch, options: RunOptions = {}): Run {
  return ((first: TemplateStringsArray | RunOptions, ...values: unknown[]) => {
    if (typeof first !== 'object' || (Array.isArray(first) && !('raw' in first))) {
      throw new SlipwayError(
        'A script must be a tagged template, so that its values stay text.',
        'Write run`ls ${folder}`, without parentheses.',
      );
    }
    if (!('raw' in first)) return tag(execute, watch, { ...options, ...first });
    return watch(async () => {
      const { status, stdout } = await execute(scriptOf(first, values), { ...options, capture: true });
      return { status, stdout: stdout.replace(/[\r\n]+$/, '') };
    });
  }) as Run;
}

async function upload(what: Upload, call: Call): Promise<void> {
  const { to, mode } = what;
  const source: unknown = 'from' in what ? what.from : what.text;
  if (typeof source !== 'string' || typeof to !== 'string' || !/^(0?[0-7]{3})?$/.test(mode ?? '')) {
    throw new SlipwayError("upload takes `to`, either `from` or `text`, and perhaps a `mode` such as '640'.");
  }
  if (typeof mode === 'number') throw new SlipwayError("upload takes its `mode` as text, such as '640'.");
  await send('from' in what ? await localPayload(call.workspace, source, to) : textPayload(source, to), { mode }, call);
}

function nodeOf(call: Call, watch: Watch): Node {
  const { name, host, roles } = call.target.node;
  return {
    name,
    host,
    roles: [...roles],
    run: tag((script, options) => call.remote(script, options), watch),
    upload: (what) => watch(() => upload(what, call)),
  };
}

/** Expressions can read a variable that holds an SSH login. So can a module, by its name, but a child process does not get it. */
function safeToPassOn({ contexts, env }: Call): Strings {
  const hidden = Object.keys(contexts.env).filter((name) => !(name in env || name in process.env));
  return Object.defineProperties(
    { ...contexts.env },
    Object.fromEntries(hidden.map((name) => [name, { enumerable: false }])),
  );
}

export function apiFor(task: TaskOf<'uses'>, call: Call, watch: Watch): Slipway {
  const { reporter, label } = call;
  const node = nodeOf(call, watch);
  return {
    inputs: Object.fromEntries(Object.entries(task.inputs).map(([name, value]) => [name, call.render(value)])),
    get context() {
      return { ...call.contexts, env: safeToPassOn(call) };
    },
    node,
    nodes: task.on === 'runner' ? call.eachTarget().map((each) => nodeOf(each, watch)) : [node],
    signal: call.signal,
    local: tag((script, options) => call.local(script, { sudo: false, ...options }), watch),
    log: (text) => reporter.output(label, String(text)),
    warn: (text) => reporter.warn(String(text), label),
    mask: (secret) => reporter.redactor.add(String(secret)),
    task: (name, args) => watch(() => call.callTask(name, args)),
    fire: (event) => watch(() => call.fire(event)),
    halt(message, remedy) {
      throw new SlipwayError(String(message), remedy);
    },
  };
}
