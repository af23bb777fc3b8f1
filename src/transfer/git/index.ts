import { SlipwayError } from '../../errors.js';
import type { App } from '../../manifest/model.js';
import type { Target } from '../../release/target.js';
import { count } from '../../report/plain.js';
import { lines, type Script, sh } from '../../shell/quote.js';
import type { Method, Resolving, Revision, Sent, Transfer } from '../method.js';
import { type Address, sourceFolder } from '../repository/address.js';
import { nothingToDeploy } from '../repository/client.js';
import { defineRemote, ENTER_CACHE, fetchCommit, gitClient } from './remote.js';
import { addressOf, pickCommit } from './resolve.js';
import { isLocal, listSubmodules, type Part, parseSubmodules } from './submodules.js';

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
    target.settings.app.repository.submodules && listSubmodules(part.commit),
  );
  const client = gitClient(target, signal, `Cannot fetch commit ${part.commit.slice(0, 7)} from ${part.url}.`);
  return parseSubmodules(await client.work(script), part);
}

/**
 * Puts all parts into one scratch index, so that git applies the excludes to the whole tree, and writes that out.
 * Prints the number of files, then one that is kept in LFS, if any is.
 */
function writeOut(parts: readonly Part[], source: string, { target, folder }: Transfer): Script {
  const read = ({ commit, prefix }: Part) =>
    prefix === ''
      ? sh`git read-tree ${commit}`
      : sh`git update-index --force-remove -- ${prefix.slice(0, -1)}; git read-tree ${`--prefix=${prefix}`} ${commit}`;
  return lines(
    sh`cd ${folder}; export GIT_WORK_TREE="$PWD" GIT_INDEX_FILE="$GIT_DIR/scratch"; rm -f "$GIT_INDEX_FILE"`,
    ...parts.map(read),
    source !== '' && sh`tree=$(git write-tree); git read-tree "$tree":${source} 2>/dev/null || git read-tree --empty`,
    sh`printf '%s\n' ${target.settings.app.exclude} > "$GIT_DIR/exclude"
    git ls-files -z --cached --ignored --exclude-from="$GIT_DIR/exclude" > "$GIT_DIR/excluded"
    git update-index --force-remove -z --stdin < "$GIT_DIR/excluded"
    git ls-files | wc -l
    git ls-files -- ':(attr:filter=lfs)' | head -n 1 | grep . || git -c core.autocrlf=false checkout-index --all`,
  );
}

/** Each node fetches into a cache of its own, and all write out the commit that the first one picked. */
export class Git implements Method {
  readonly #origins = new Map<Revision | undefined, { address: Address; workspace: string }>();

  async resolve(resolving: Resolving): Promise<Revision> {
    const address = await addressOf(resolving);
    const revision = await pickCommit(address, resolving);
    this.#origins.set(revision, { address, workspace: resolving.contexts.paths.workspace });
    return revision;
  }

  identify(app: App, revision: Revision | undefined): string {
    const source = sourceFolder(app, this.#origin(revision).workspace);
    return JSON.stringify([revision?.commit, source, app.exclude, app.repository.submodules]);
  }

  describe({ settings }: Target): string {
    return `fetch the commit with git${settings.app.repository.submodules ? ', with its submodules' : ''}`;
  }

  async send(transfer: Transfer): Promise<Sent> {
    const { target, revision, signal } = transfer;
    const { address, workspace, commit } = this.#origin(revision);
    const { app } = target.settings;
    const source = sourceFolder(app, workspace);

    const parts: Part[] = [{ url: address.url, commit, prefix: '' }];
    // The list grows while it is walked, as submodules have submodules.
    for (const part of parts) parts.push(...(await fetchPart(part, address, transfer)));
    const client = gitClient(target, signal, 'Cannot write out the files.');
    const written = await client.work(lines(ENTER_CACHE, writeOut(parts, source, transfer)));

    const [files, large] = written.trim().split('\n');
    const name = `Commit ${commit.slice(0, 7)}`;
    if (Number(files) === 0) throw nothingToDeploy(name, source);
    if (large) {
      throw new SlipwayError(`${large} is kept in Git LFS, which transfer: git does not fetch.`, 'Use transfer: auto.');
    }
    const submodules = parts.length > 1 ? ` and ${count(parts.length - 1, 'submodule')}` : '';
    return { summary: `${name}${submodules}: ${count(Number(files), 'file')}` };
  }

  #origin(revision: Revision | undefined) {
    const origin = this.#origins.get(revision);
    if (!revision || !origin) throw new Error('The revision was not resolved.');
    return { ...origin, commit: revision.commit };
  }
}
