import { SlipwayError } from '../errors.js';
import type { Strings } from '../manifest/model.js';
import { showLines } from '../report/lines.js';
import { bytes } from '../report/plain.js';
import { reasons, Tail } from '../report/reasons.js';
import type { Reporter } from '../report/reporter.js';
import { asLine, READ_AND_RUN } from '../shell/bootstrap.js';
import { newMarker } from '../shell/cursor.js';
import { type Job, type JobOptions, runJob } from '../shell/job.js';
import { prefixPath } from '../shell/prefix-path.js';
import { lines, outline, path, type Script, sh } from '../shell/quote.js';
import type { Shell } from '../shell/shell.js';
import { hintFor } from './hints.js';
import type { ScriptOptions, ScriptResult } from './kind.js';

const MOST_CAPTURED = 1_000_000;

/** A user's script, and everything about how it runs. */
export interface Program extends Omit<ScriptOptions, 'sudo' | 'cwd'> {
  readonly script: Script;
  readonly shell: readonly string[];
  readonly sudo: string | undefined;
  readonly cwd: string;
  readonly env: Strings;
  readonly pathPrefix: readonly string[];
  /** Whether it runs on this machine. */
  readonly local: boolean;
  readonly label: string;
  readonly reporter: Reporter;
  readonly signal: AbortSignal;
}

/** Starts a job, in which `job_done` is defined. */
export type Launch = <T>(script: Script, options: JobOptions, read: (job: Job) => Promise<T>) => Promise<T>;

/** For a job that holds no lock, and so has nothing to give back when it is done. */
export function withoutLock(shell: Shell): Launch {
  return (script, ...rest) => runJob(shell, lines(sh`job_done() { :; }`, script), ...rest);
}

export function exportAll(env: Strings, pathPrefix: readonly string[]): Script {
  return lines(...Object.entries(env).map(([name, value]) => sh`export ${`${name}=${value}`}`), prefixPath(pathPrefix));
}

/** The program's own shell reads this from standard input, so neither sudo nor a process list sees any of it. */
function inner({ script, cwd, env, pathPrefix }: Program, marker: string): Script {
  return lines(
    sh`printf %s ${marker}; cd ${path(cwd)} || exit`,
    exportAll(env, pathPrefix),
    sh`set -e; eval ${script.text}`,
  );
}

/** A marker tells of the end, as a daemon that the script started may keep the streams open for ever. */
function outer({ shell, sudo, local }: Program, marker: string): Script {
  const body = sh`
    ${sudo === undefined ? [] : ['sudo', '-n', '-H', '-u', sudo, '--']} ${shell} -c ${READ_AND_RUN}
    status=$?
    job_done
    printf '%s%s\n' ${`${marker}.`} "$status"
    printf %s ${`${marker}.`} >&2`;
  // Node gives a child sockets for its output, on which `> /dev/stderr` fails. These are real pipes.
  return local ? sh`{ { ${body}; } 2>&1 >&3 3>&- | cat >&2; } 3>&1 | cat` : body;
}

/** Runs a script while its output is shown. `finished` judges a job that ended before the script did. */
export async function runProgram(
  launch: Launch,
  program: Program,
  finished?: (status: number) => void,
): Promise<ScriptResult> {
  const { reporter, label, signal, sudo, input, query } = program;
  const capture = program.capture || query;
  const marker = newMarker();
  const options = { signal, sudo, input: [asLine(inner(program, `${marker},`)), ...(input ? [input] : [])] };
  const kept: Buffer[] = [];
  let size = 0;
  let began = false;
  let output = new Tail();

  reporter.command(label, () => outline(program.script));
  const { status, errors, ended } = await launch(outer(program, marker), options, async (job) => {
    async function* own() {
      for await (const chunk of job.stdout.until(`${marker}.`)) {
        size += chunk.length;
        if (capture && size <= MOST_CAPTURED) kept.push(chunk);
        if (!program.quiet && !query) yield chunk;
      }
    }
    const readOutput = async () => {
      // A comma after the marker is the script's start. A full stop is the end, even if it never started.
      await showLines(job.stdout.until(marker), reporter, label);
      began = await job.stdout.skip(',');
      if (began) output = await showLines(own(), reporter, label);
      else await job.stdout.skip('.');
      return job.stdout.text('\n');
    };
    const [printed, errors] = await Promise.all([
      readOutput(),
      showLines(job.stderr.until(`${marker}.`), reporter, label),
    ]);
    return { status: printed ? Number(printed) : await job.exit, errors, ended: printed !== '' };
  });

  const why = () => reasons(output, errors, (text) => reporter.redactor.redact(text));
  if (!began && !ended) finished?.(status);
  if (!began) throw notStarted(program, status, why());
  if (status !== 0 && !program.allowFailure) {
    const ask = async (script: Script) =>
      (await runProgram(launch, { ...program, script, input: '', query: true, allowFailure: true })).stdout;
    const said = why();
    throw new SlipwayError(`Exit status ${status}${quoted(said)}`, await hintFor(status, said.join('\n'), ask));
  }
  if (capture && size > MOST_CAPTURED) {
    throw new SlipwayError(`Printed more than the ${bytes(MOST_CAPTURED)} that can be captured.`, 'Print less.');
  }
  return { status, stdout: Buffer.concat(kept).toString() };
}

function quoted(said: readonly string[]): string {
  return said.length === 0 ? '.' : [':', ...said].join(said.length === 1 ? ' ' : '\n  ');
}

function notStarted({ sudo, shell }: Program, status: number, said: readonly string[]): SlipwayError {
  if (sudo === undefined) {
    return new SlipwayError(
      `Could not start "${shell.join(' ')}" (exit status ${status})${quoted(said)}`,
      'Check the shell setting. It must name a POSIX shell that is installed there.',
    );
  }
  return new SlipwayError(
    `Could not become ${sudo} with sudo${quoted(said)}`,
    `Slipway never gives sudo a password. Install sudo, and add a sudoers rule: LOGIN_USER ALL=(${sudo}) NOPASSWD: ALL`,
  );
}
