import { SlipwayError } from '../../errors.js';
import type { App } from '../../manifest/model.js';
import { liveId, recordOf } from '../../release/survey.js';
import type { Target } from '../../release/target.js';
import { count } from '../../report/plain.js';
import { lines, sh } from '../../shell/quote.js';
import type { FileChanges, Method, Resolving, Revision, Sent, Transfer } from '../method.js';
import { type Address, sourceFolder } from '../repository/address.js';
import { nothingToDeploy } from '../repository/client.js';
import { changesBetween } from './changes.js';
import { defineRemote, ENTER_CACHE, fetchCommit, gitClient } from './remote.js';
import { addressOf, pickCommit, repositoryRoot } from './resolve.js';
import { isLocal, type Part, parseSubmodules } from './submodules.js';

/** Resolves to the part's submodules, if they are wanted. */
async function fetchPart(part: Part, project: Address, { target, open, signal }: Transfer): Promise<Part[]> {
  const isProject = part.prefix === '';
  const script = lines(
    isProject && open,
    defineRemote(project),
    // As git itself has it: a repository from elsewhere cannot name one on this machine as its submodule.
    !isProject && !isLocal(project.url) && sh`export GIT_PROTOCOL_FROM_USER=0`,
    ENTER_CACHE,
    fetchCommit(part.url, part.commit),
    target.settings.app.repository.submodules && sh`list_submodules ${part.commit}`,
  );
  const client = gitClient(target, signal, `Cannot fetch commit ${part.commit.slice(0, 7)} from ${part.url}.`);
  return parseSubmodules(await client.work(script), part);
}

/** Each node fetches into a cache of its own, and all write out the commit that the first one picked. */
export class Git implements Method {
  readonly #origins = new Map<Revision | undefined, { address: Address; workspace: string }>();

  async resolve(resolving: Resolving): Promise<Revision> {
    const address = await addressOf(resolving);
    const revision = await pickCommit(address, resolving);
    this.#origins.set(revision, { address, workspace: await repositoryRoot(resolving) });
    return revision;
  }

  identify(app: App, revision: Revision | undefined): string {
    const source = sourceFolder(app, this.#origin(revision).workspace);
    return JSON.stringify([revision?.commit, source, app.exclude, app.repository.submodules]);
  }

  describe({ settings }: Target): string {
    return `fetch the commit with git${settings.app.repository.submodules ? ', with its submodules' : ''}`;
  }

  async preview(
    { settings: { app }, found }: Target,
    revision: Revision | undefined,
  ): Promise<FileChanges | undefined> {
    const { workspace, commit } = this.#origin(revision);
    const from = liveId(found) && (recordOf(found, liveId(found))?.commit ?? '');
    return changesBetween(workspace, sourceFolder(app, workspace), app, [from, commit]);
  }

  async send(transfer: Transfer): Promise<Sent> {
    const { target, revision, signal } = transfer;
    const { address, workspace, commit } = this.#origin(revision);
    const { app } = target.settings;
    const source = sourceFolder(app, workspace);

    const changes = this.preview(target, revision);
    const parts: Part[] = [{ url: address.url, commit, prefix: '' }];
    // The list grows while it is walked, as submodules have submodules.
    for (const part of parts) parts.push(...(await fetchPart(part, address, transfer)));
    const client = gitClient(target, signal, 'Cannot write out the files.');
    const writeOut = lines(
      ENTER_CACHE,
      sh`start_tree ${transfer.folder} ${commit}`,
      ...parts.slice(1).map((part) => sh`add_submodule ${part.prefix} ${part.commit}`),
      sh`write_tree ${source} ${app.exclude}`,
    );
    const written = await client.work(writeOut);

    const [files, large] = written.trim().split('\n');
    const name = `Commit ${commit.slice(0, 7)}`;
    if (Number(files) === 0) throw nothingToDeploy(name, source);
    if (large) {
      throw new SlipwayError(`${large} is kept in Git LFS, which transfer: git does not fetch.`, 'Use transfer: auto.');
    }
    const submodules = parts.length > 1 ? ` and ${count(parts.length - 1, 'submodule')}` : '';
    return { summary: `${name}${submodules}: ${count(Number(files), 'file')}`, changes: await changes };
  }

  #origin(revision: Revision | undefined) {
    const origin = this.#origins.get(revision);
    if (!revision || !origin) throw new Error('The revision was not resolved.');
    return { ...origin, commit: revision.commit };
  }
}
