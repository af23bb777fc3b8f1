import { fstatSync } from 'node:fs';
import type { Command } from 'commander';
import { exec } from '../commands/exec.js';
import { ssh } from '../commands/ssh.js';
import type { Context } from '../engine/context.js';
import { targetsFor } from '../engine/options.js';
import type { VisitOptions } from '../engine/visit.js';
import { Cancelled, InputError } from '../errors.js';
import type { Stage, TargetSettings } from '../manifest/model.js';
import { unknown } from '../manifest/suggest.js';
import { labels } from '../release/all.js';
import { Lines } from '../report/lines.js';
import { plainLines } from '../report/plain.js';
import { relay } from '../report/relay.js';
import { code, type Script, sh } from '../shell/quote.js';
import { type CommonFlags, NODES, STAGE_OR_PREVIEW, withVariableFlags } from './flags.js';
import { choose } from './prompt.js';
import { confirm, openSession, pickStageOrPreview } from './session.js';
import type { Terminal } from './terminal.js';

type Flags = CommonFlags & { nodes?: string; app?: string; release?: string; yes?: boolean };

const LOGIN_SHELL = sh`exec "\${SHELL:-sh}"`;

/** As a shell reports a program that SIGPIPE ended. */
const READER_GONE = 141;

/** One word is a line for the shell. Several stay the words that they are. */
function scriptOf(words: readonly string[]): Script {
  return words.length === 1 ? code(words.join()) : sh`${words}`;
}

/** Commander drops the `--` that tells the stage from the command. */
function split(command: Command): { stage: string | undefined; words: string[] } {
  const dashes = process.argv.indexOf('--');
  const words = dashes < 0 ? [] : process.argv.slice(dashes + 1);
  const [stage, ...stray] = command.args.slice(0, command.args.length - words.length);
  if (stray.length > 0 || (command.name() === 'exec' && words.length === 0)) {
    throw new InputError('Give the command after "--".', `For example: slipway ${command.name()} STAGE -- ls -l`);
  }
  return { stage, words };
}

async function begin(terminal: Terminal, name: string | undefined, flags: Flags) {
  // Slipway's own words go to standard error, as they do for --json.
  const session = await openSession(terminal, { ...flags, json: true });
  const stage = await pickStageOrPreview(terminal, session, name);
  const chosen = targetsFor(stage, flags);
  const targets = chosen.filter(({ app }) => flags.app === undefined || app.name === flags.app);
  if (targets.length === 0) {
    const apps = [...new Set(chosen.map(({ app }) => app.name))];
    throw new InputError(unknown('app', flags.app ?? '', apps), `These nodes have ${apps.join(', ')}.`);
  }
  return { context: session.context, stage, targets };
}

/** One target's streams are the command's own. Those of several are lines that say where each comes from. */
async function runAndShow(context: Context, stage: Stage, { targets, release }: VisitOptions, command: Script) {
  const { reporter } = context;
  const { redactor } = reporter;
  const alone = targets.length === 1;
  const stop = new AbortController();
  process.stdout.on('error', () => stop.abort(new Cancelled()));

  const show = async (chunks: AsyncIterable<Buffer>, name: 'stdout' | 'stderr', label: string) => {
    const stream = process[name];
    const drained = async () => {
      if (stream.writableNeedDrain) await new Promise((resolve) => stream.write('', resolve));
    };
    const line = (text: string) => {
      const node = alone ? undefined : redactor.redact(label);
      stream.write(`${plainLines({ type: 'output', node, text: redactor.redact(text) }).join('\n')}\n`);
    };
    if (alone) {
      const runnerReads = context.environment.GITHUB_ACTIONS === 'true' && !fstatSync(stream.fd).isFile();
      const isUnsafe = (text: string) => runnerReads && /^\s*::|##\[/m.test(text);
      const exact = await relay(chunks, { redactor, isUnsafe, exact: (bytes) => stream.write(bytes), line, drained });
      if (!exact && name === 'stdout' && !stream.isTTY)
        reporter.warn('The output is not exact: it held a secret or a workflow command, which was masked.');
      return;
    }
    const lines = new Lines(redactor, line);
    for await (const chunk of chunks) {
      lines.push(chunk);
      await drained();
    }
    lines.end();
  };

  // A question without a line break would be held back unseen, so nobody is there to answer it.
  const input = alone && !process.stdin.isTTY ? process.stdin : undefined;
  const signal = AbortSignal.any([context.signal, stop.signal]);
  try {
    const exits = await exec({ ...context, signal }, stage, { targets, release, command, input, show });
    const failed = exits.filter(({ status }) => status !== 0);
    for (const { label, status } of alone ? [] : failed) reporter.warn(`Exit status ${status}.`, label);
    process.exitCode = failed[0]?.status ?? 0;
  } catch (error) {
    if (!stop.signal.aborted) throw error;
    process.exitCode = READER_GONE;
  }
}

async function pickOne(terminal: Terminal, stage: Stage, targets: readonly TargetSettings[]) {
  if (targets.length === 1) return targets;
  if (!terminal.interactive)
    throw new InputError(`${stage.name} has ${labels(targets)}.`, 'Pick one with --nodes and --app.');
  const names = targets.map(({ label }) => label);
  const chosen = await choose('Node', names);
  return targets.filter(({ label }) => label === chosen);
}

export function execCommands(program: Command, terminal: Terminal): void {
  const add = (name: string, usage: string, about: string) =>
    withVariableFlags(program.command(name))
      .usage(`[options] [stage] ${usage}`)
      .showHelpAfterError('The command and its flags go after "--". Add --help to see the options.')
      .argument(...STAGE_OR_PREVIEW)
      .argument('[command...]', about)
      .option(...NODES)
      .option('--app <name>', 'only this app')
      .option('--release <id>', 'in this kept release, a failed one included, and not in the live one')
      .option('-y, --yes', 'do not ask, even if the stage wants confirmation');

  add('exec', '-- <command...>', 'its words, or one line for the shell')
    .summary('run a command in the live release')
    .description(
      "Run a command in the live release on each node, with the stage's env, and exit with its status. Takes no lock.",
    )
    .action(async (_stage, _words, flags: Flags, command: Command) => {
      const { stage: name, words } = split(command);
      const { context, stage, targets } = await begin(terminal, name, flags);
      await confirm(terminal, stage, 'run the command on it', flags);
      await runAndShow(context, stage, { targets, release: flags.release }, scriptOf(words));
    });

  add('ssh', '[-- <command...>]', 'to run in place of the shell, such as a console')
    .summary('open a shell in the live release')
    .description("Open a shell in the live release on one node, with the stage's env. Takes no lock.")
    .action(async (_stage, _words, flags: Flags, command: Command) => {
      const { stage: name, words } = split(command);
      const { context, stage, targets: all } = await begin(terminal, name, flags);
      const targets = await pickOne(terminal, stage, all);
      await confirm(terminal, stage, 'open a shell on it', flags);
      const script = words.length > 0 ? scriptOf(words) : LOGIN_SHELL;
      const { stdin: input, stdout: output } = process;
      if (!input.isTTY || !output.isTTY) return runAndShow(context, stage, { targets, release: flags.release }, script);
      const tty = { input, output, type: context.environment.TERM ?? 'vt100' };
      process.exitCode = await ssh(context, stage, { targets, release: flags.release, command: script, tty });
    });
}
