import { InputError } from '../errors.js';
import type { App } from '../manifest/model.js';
import type { Target } from '../release/target.js';
import { count } from '../report/plain.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import { excludeRules } from './excludes.js';
import type { Method, Resolving, Revision, Sent, Transfer } from './method.js';
import { type Address, parseAddress, sourceFolder } from './repository/address.js';
import { CACHE, Client, nothingToDeploy, OR_REFUSED } from './repository/client.js';
import { highestTag } from './repository/tags.js';
import svnText from './svn.sh';

function svnClient(target: Target, signal: AbortSignal, url: string): Client {
  return new Client('svn', target, signal, [
    `Cannot read ${url}.`,
    'The node fetches by itself. Check the URL, and give a login in it if the node has none stored.',
  ]);
}

/** Defines `remote`, an svn that never prompts and stores no password. */
function defineRemote({ login }: Address): Script {
  const svn = sh`svn --non-interactive --no-auth-cache`;
  return lines(
    // In any other locale, svn stops at the first name that is not ASCII.
    sh`[ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8`,
    login
      ? sh`remote() { printf '%s\n' ${login.password} | ${svn} --username ${login.user} --password-from-stdin "$@"; }`
      : sh`remote() { ${svn} "$@"; }`,
  );
}

const under = (url: string, path: string) => `${url}/${path.split('/').map(encodeURIComponent).join('/')}`;

/** The folder to deploy. With `branch` or `tag`, the URL is the one above trunk, branches and tags. */
async function locate(address: Address, { target, reporter, signal }: Resolving): Promise<string> {
  const { branch, tag, commit } = target.settings.app.repository;
  const root = address.url.replace(/\/+$/, '');
  if (commit) throw new InputError('svn has no commit ids.', 'Use repository.revision.');
  if (branch && tag) throw new InputError('The repository has both a branch and a tag.', 'Keep one of them.');
  if (branch) return under(root, branch === 'trunk' ? branch : `branches/${branch}`);
  if (!tag) return root;
  const list = lines(defineRemote(address), sh`remote list -- ${`${root}/tags@`} ${OR_REFUSED}`);
  const name = highestTag((await svnClient(target, signal, root).ask(list)).match(/^.+(?=\/$)/gm) ?? [], tag);
  reporter.info(`The highest tag that matches ${tag} is ${name}.`);
  return under(root, `tags/${name}`);
}

/** Each node keeps a working copy, and all export the revision that the first one picked. */
export class Svn implements Method {
  readonly #origins = new Map<Revision | undefined, { address: Address; pinned: string; workspace: string }>();

  async resolve(resolving: Resolving): Promise<Revision> {
    const { target, contexts, reporter, signal } = resolving;
    const { url: written = '', revision: wanted, branch } = target.settings.app.repository;
    if (wanted && !/^(r?\d+|HEAD)$/.test(wanted)) throw new InputError(`"${wanted}" is not a revision number.`);
    const address = parseAddress(written, reporter.redactor);
    const url = await locate(address, resolving);
    const show = (item: string) => sh`remote info --show-item ${item} -- "$at" ${OR_REFUSED}`;
    // One question after the other, so the second must name what the first found.
    const script = sh`at=${`${url}@${wanted?.replace(/^r/, '') || 'HEAD'}`}
      number=$(${show('revision')}); at=${url}@$number; echo "$number"; ${show('last-changed-revision')}`;
    const answer = await svnClient(target, signal, url).ask(lines(defineRemote(address), script));
    const [number, lastChange] = answer.trim().split(/\s+/);

    const revision = { commit: `r${wanted && wanted !== 'HEAD' ? number : lastChange}`, branch: branch || undefined };
    this.#origins.set(revision, { address, pinned: `${url}@${number}`, workspace: contexts.paths.workspace });
    return revision;
  }

  identify(app: App, revision: Revision | undefined): string {
    const { pinned, workspace, commit } = this.#origin(revision);
    return JSON.stringify([pinned.replace(/@\d+$/, ''), commit, sourceFolder(app, workspace), app.exclude]);
  }

  describe(): string {
    return 'fetch the revision with svn';
  }

  async send({ target, folder, open, revision, signal }: Transfer): Promise<Sent> {
    const { address, pinned, workspace, commit } = this.#origin(revision);
    const source = sourceFolder(target.settings.app, workspace);
    const client = svnClient(target, signal, pinned);
    const fill = lines(CACHE, shellFile(svnText), sh`check_out ${pinned} ${OR_REFUSED}; export_to ${folder} ${source}`);
    const paths = (await client.work(lines(open, defineRemote(address), fill))).match(/(?<=^\.\/).+$/gm) ?? [];

    const rules = excludeRules(target.settings.app).add('.git');
    const excluded = paths.filter((path) => rules.ignores(path));
    const files = paths.filter((path) => !path.endsWith('/') && !rules.ignores(path)).length;
    if (files === 0) throw nothingToDeploy(`Revision ${commit}`, source);
    // Shared paths are not linked yet, and find follows no link, so all of these lie in the new release.
    if (excluded.length > 0) {
      await client.work(sh`cd ${folder}; printf './%s\0' ${excluded} | xargs -0 rm -rf`);
    }
    return { summary: `Revision ${commit}: ${count(files, 'file')}` };
  }

  #origin(revision: Revision | undefined) {
    const origin = this.#origins.get(revision);
    if (!revision || !origin) throw new Error('The revision was not resolved.');
    return { ...origin, commit: revision.commit };
  }
}
