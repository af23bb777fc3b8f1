import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { InputError, SlipwayError } from '../../errors.js';
import { askGit } from '../../git/ask.js';
import { lines, sh } from '../../shell/quote.js';
import type { Resolving, Revision } from '../method.js';
import { type Address, parseAddress } from '../repository/address.js';
import { OR_REFUSED } from '../repository/client.js';
import { highestTag } from '../repository/tags.js';
import { defineRemote, ENTER_CACHE, fetchCommit, gitClient } from './remote.js';

export async function addressOf({ target, contexts, reporter }: Resolving): Promise<Address> {
  const { url } = target.settings.app.repository;
  if (url) return parseAddress(url, reporter.redactor);
  const [origin] = (await askGit(contexts.paths.workspace, ['config', '--get', 'remote.origin.url'])) ?? [];
  if (!origin) {
    throw new InputError('transfer: git has no repository, and this folder has no origin.', 'Set repository.url.');
  }
  // A login in the checkout's own URL was not meant for the nodes.
  return { url: parseAddress(origin.trim(), reporter.redactor).url };
}

/**
 * The folder of this machine that stands for the repository's root. Where the repository is the checkout's own, that is
 * the top of the checkout, so that `source` means what it does to any other transfer.
 */
export async function repositoryRoot({ target, contexts }: Resolving): Promise<string> {
  const { workspace } = contexts.paths;
  const { source, repository } = target.settings.app;
  const [up] = (await askGit(workspace, ['rev-parse', '--show-cdup'])) ?? [];
  if (!up) return workspace;
  const top = resolve(workspace, up);
  const [origin = ''] = (await askGit(workspace, ['config', '--get', 'remote.origin.url'])) ?? [];
  const name = (url: string) =>
    url
      .trim()
      .replace(/^(\w+:\/\/)?([^@/]*@)?|(\.git)?\/*$/g, '')
      .replace(':', '/');
  const { url, branch, commit, tag } = repository;
  const isOwn = !url || name(url) === name(origin) || !(branch || commit || tag);
  // A source that only exists as seen from the top was written that way.
  const fromTop = !existsSync(source) && existsSync(join(top, relative(workspace, source)));
  return isOwn && !fromTop ? top : workspace;
}

/** Asks one node which commit the settings mean. */
export async function pickCommit(address: Address, resolving: Resolving): Promise<Revision> {
  const { target, contexts, reporter, signal } = resolving;
  const { branch, commit, tag, revision } = target.settings.app.repository;
  const { url } = address;
  const client = gitClient(target, signal, `Cannot read ${commit ? `commit ${commit} of ` : ''}${url}.`);
  const list = async (...patterns: string[]) => {
    const text = await client.ask(
      lines(defineRemote(address), sh`remote ls-remote -- ${url} ${patterns} ${OR_REFUSED}`),
    );
    return new Map([...text.matchAll(/^(\w+)\t(.+)$/gm)].map(([, id = '', ref = '']) => [ref, id]));
  };

  if (revision) throw new InputError('git has no revision numbers.', 'Use repository.commit.');
  if ([branch, commit, tag].filter(Boolean).length > 1) {
    throw new InputError('The repository has more than one of branch, commit and tag.', 'Keep one of them.');
  }
  if (commit) {
    if (!/^[0-9a-f]{7,40}$/i.test(commit)) {
      throw new InputError(`"${commit}" is not a commit id.`, 'For a name, use repository.branch or repository.tag.');
    }
    // A dry run fetches nothing, so there a short id stays short.
    if (commit.length === 40 || !target.locked) return { commit: commit.toLowerCase() };
    const expand = sh`git rev-parse --verify ${`${commit}^{commit}`}`;
    return {
      commit: (await client.work(lines(defineRemote(address), ENTER_CACHE, fetchCommit(url, commit), expand))).trim(),
    };
  }
  if (tag) {
    const refs = await list('refs/tags/*');
    const names = [...refs.keys()].flatMap((ref) => /^refs\/tags\/([^^]+)$/.exec(ref)?.[1] ?? []);
    const name = highestTag(names, tag);
    reporter.info(`The highest tag that matches ${tag} is ${name}.`);
    return { commit: refs.get(`refs/tags/${name}^{}`) ?? refs.get(`refs/tags/${name}`) ?? '', tag: name };
  }
  if (!branch && contexts.git.sha) return { commit: contexts.git.sha, branch: contexts.git.branch || undefined };

  const ref = branch ? `refs/heads/${branch}` : 'HEAD';
  const tip = (await list(ref)).get(ref);
  if (tip) return { commit: tip, branch: branch || undefined };
  throw new SlipwayError(
    `${url} has no ${branch ? `branch ${branch}` : 'default branch'}.`,
    'Check repository.branch.',
  );
}
