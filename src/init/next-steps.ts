import type { WorkflowPlan } from './templates.js';

/** What is left for the user to do. The secrets come last, so that they are what stays on the screen. */
export function nextSteps(plan: WorkflowPlan & { readonly hasNodes: boolean }): string[] {
  return [
    !plan.hasNodes && 'Put your servers and their folder into slipway.yml.',
    plan.action.startsWith('OWNER/') && `In ${plan.action}, replace OWNER with the account that hosts the Action.`,
    'Commit and push the new files: doctor counts unpushed work as a problem.',
    [
      "Make a key for deploys, add its public half to the servers' authorized_keys, and check the set-up:",
      "  ssh-keygen -t ed25519 -N '' -C slipway -f ~/.ssh/slipway",
      '  SLIPWAY_SSH_KEY="$(cat ~/.ssh/slipway)" slipway doctor',
    ].join('\n'),
    plan.needsKnownHosts &&
      [
        "Set the variable KNOWN_HOSTS to the servers' host keys. If you have logged in to them before:",
        '  ssh-keygen -F HOST | gh variable set KNOWN_HOSTS',
      ].join('\n'),
    'Set the secret SSH_KEY to the private key:\n  gh secret set SSH_KEY < ~/.ssh/slipway',
  ].filter((step) => step !== false);
}
