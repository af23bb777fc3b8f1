import { InputError } from '../errors.js';
import { isOnBranch, tagsOf } from '../git/refs.js';
import type { Stage } from '../manifest/model.js';
import { matchesTag } from '../transfer/repository/tags.js';
import type { Context } from './context.js';

/** The names that a commit is deployed under. */
export interface Refs {
  readonly branch?: string | undefined;
  readonly tag?: string | undefined;
}

export const takesTag = ({ tags }: Stage, tag: string | undefined): boolean =>
  tag !== undefined && tags.some((glob) => matchesTag(tag, glob));

/** Refuses what the stage's `tag` and `branch` rule out. */
export function checkRefs(stage: Stage, { branch, tag }: Refs): void {
  const { name, branches, tags } = stage;
  if (tags.length > 0 && !takesTag(stage, tag)) {
    throw new InputError(
      `${name} is deployed only from a commit with a tag like ${tags.join(' or ')}, and this has ${tag ? `only ${tag}` : 'none'}.`,
      "Tag the commit, or change the stage's tag setting.",
    );
  }
  if (branches.length === 0 || (branch !== undefined && branches.includes(branch))) return;
  const found = tags.length > 0 ? `${tag} is not on it` : `this is ${branch ? `the branch ${branch}` : 'no branch'}`;
  throw new InputError(
    `${name} is deployed only from ${branches.join(' or ')}, and ${found}.`,
    "Deploy from that branch, or change the stage's branch setting.",
  );
}

/**
 * The tag and branch by which the stage takes a commit: the checked-out one, unless another is given. Beside `tag`,
 * `branch` asks only that the commit is on that branch, since a tag is checked out without one.
 */
export async function admit(context: Context, stage: Stage, revision?: Refs & { commit: string }): Promise<Refs> {
  const { checkout, workspace, environment, remote } = context;
  const commit = revision?.commit ?? checkout.sha;
  let { branch, tag } = revision ?? checkout;
  if (stage.tags.length > 0 && commit) {
    const wanted = (name: string | undefined) => takesTag(stage, name);
    const local = [
      tag,
      commit === checkout.sha ? checkout.tag : undefined,
      ...(await tagsOf(workspace, commit, environment)),
    ];
    tag = local.find(wanted) ?? (await remote?.findTag(commit, wanted)) ?? local.find(Boolean);
    for (const other of wanted(tag) ? stage.branches : []) {
      if (stage.branches.includes(branch ?? '')) break;
      if ((await isOnBranch(workspace, commit, other, environment)) || (await remote?.isOn(commit, other)))
        branch = other;
    }
  }
  checkRefs(stage, { branch, tag });
  return { branch, tag };
}
