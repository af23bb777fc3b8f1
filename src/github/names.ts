/** GitHub ignores case in the names of repositories, labels and environments. */
export function same(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}

/** Whether a web address is on neither github.com nor GHE.com. */
export function isEnterpriseServer(url: string): boolean {
  return !/^https:\/\/((ssh\.)?github\.com|[^/.]+\.ghe\.com)(\/|$)/i.test(url);
}
