import { createHash } from 'node:crypto';
import { SlipwayError } from '../../errors.js';
import type { Task } from '../../manifest/task.js';
import { lines, type Script, sh, shellFile } from '../../shell/quote.js';
import type { Call } from '../kind.js';
import cache from './cache.sh';

/** What decides a task's result, and where that result is. Paths start in the task's folder. */
export interface Recipe {
  readonly command: Script;
  readonly key: readonly string[];
  readonly paths: readonly string[];
  /** Prints more paths for the key, which need not exist. */
  readonly moreKey?: Script;
  /** Prints the versions of the programs that the command uses. */
  readonly versions?: Script;
  /** Set where nobody has said that `paths` is all that matters. A task that writes elsewhere is then not reused. */
  readonly guessed?: boolean;
  /** Why the command runs even so, on top of what was reused. */
  readonly runsAnyway?: string;
}

const digest = (data: unknown) => createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 32);

/** A path from an expression is only known now. Outputs are deleted to make room, so none may lead out of the folder. */
function tidy(path: string): string {
  const names = path.split('/').filter((name) => name !== '' && name !== '.');
  if (names.length > 0 && !names.includes('..') && !/^[/~]|[\r\n]/.test(path)) return names.join('/');
  throw new SlipwayError(`cache.paths has "${path}", which is not a path within the task's folder.`);
}

/** Runs a command on a node, unless an earlier release has what it would make. */
export async function runCached(task: Task, call: Call, recipe: Recipe): Promise<void> {
  const { reporter, label, contexts, target } = call;
  const paths = recipe.paths.map((path) => tidy(call.render(path)));
  const shown = paths.join(', ').replaceAll('**/', '');
  const environment = Object.entries(call.env).filter(([name]) => !name.startsWith('SLIPWAY_'));
  const command = digest([recipe.command.text, call.render(task.sudo ?? ''), target.shell]);
  const name = `${digest([call.render(task.cwd ?? '.').replace(contexts.release.path, ''), paths]).slice(0, 12)}-${command.slice(0, 12)}`;
  const ask = async (action: string, more: Script) => {
    const args = sh`set -- ${[action, contexts.paths.root, contexts.release.id, name, paths.join('\n')]} ${more}`;
    const { status, stdout } = await call.remote(lines(args, shellFile(cache)), { query: true, allowFailure: true });
    const said = new Map([...stdout.matchAll(/^cache (\w+) (.*)$/gm)].map(([, word, text]) => [word, text]));
    return status === 0 ? said : said.set('off', `looking at ${shown} failed with status ${status}`);
  };

  const facts = `command ${command}\nenvironment ${digest([environment.sort(), target.pathPrefix])}\ntools `;
  const versions = sh`"$({ uname -sm; ${recipe.versions ?? sh`:`}; } 2>/dev/null | tr '\n' ' ')"`;
  const before = await ask(
    'restore',
    sh`${recipe.key.map((path) => call.render(path)).join('\n')} "$(${recipe.moreKey ?? sh`:`})" ${facts}${versions}`,
  );
  const from = before.get('reused');
  if (from === undefined) reporter.info(`Not reusing ${shown}: ${before.get('miss') ?? before.get('off')}.`, label);
  else reporter.info(`Reused ${shown} from ${from}. ${recipe.runsAnyway ?? ''}`.trim(), label);
  if (from !== undefined && !recipe.runsAnyway) return;

  await call.remote(recipe.command);
  if (before.has('off')) return;
  const after = await ask('save', sh`${recipe.guessed && !recipe.runsAnyway ? 'whole' : 'part'}`);
  const also = recipe.runsAnyway ? undefined : after.get('also');
  if (after.has('off')) reporter.info(`The next deploy cannot reuse ${shown}: ${after.get('off')}.`, label);
  else if (also && recipe.guessed) {
    reporter.info(`The next deploy cannot reuse ${shown}: it also wrote ${also}. Give cache its key and paths.`, label);
  } else if (also) {
    reporter.warn(
      `This task also wrote ${also}, which a release that reuses ${shown} will lack. Add it to cache.paths, if it is needed.`,
      label,
    );
  }
}
