/** The commit that is being deployed. Outside a git checkout, and outside a workflow, nothing is known. */
export interface Checkout {
  readonly sha: string | undefined;
  readonly branch: string | undefined;
  /** The commit's subject line. */
  readonly message: string | undefined;
  /** Such as `https://github.com/owner/name`, for links. */
  readonly repositoryUrl: string | undefined;
}
