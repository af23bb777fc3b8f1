import { parseAddress } from '../manifest/resolve/address.js';
import { PRESETS } from '../presets/index.js';
import { quote } from '../shell/quote.js';
import { nginxBlock, WEB_ROOTS } from './nginx.js';
import { hasProcess, type ManifestPlan, type WorkflowPlan } from './templates.js';

const word = (text: string) => (/^[\w/.-]+$/.test(text) ? text : quote(text));

/** How to get the servers ready for a new manifest. */
export function serverSteps(plan: ManifestPlan): { steps: string[]; nginx: string | undefined } {
  const { preset, url, application } = plan;
  const { user = 'USER' } = parseAddress(plan.nodes[0] ?? '');
  const path = plan.path.replace(/^~/, () => (user === 'root' ? '/root' : `/home/${user}`));
  const listen = application.server?.listen;
  const nginx = nginxBlock({ preset, path, url, port: listen === 'socket' ? undefined : listen });
  const settings = preset && PRESETS[preset];
  const files = settings && 'shared' in settings && 'files' in settings.shared ? settings.shared.files : [];
  const needed = files.filter((file) => typeof file === 'string');
  const commands = [
    !plan.path.startsWith('~') && `  install -d -o ${word(user)} ${word(path)}`,
    hasProcess(plan) && `  loginctl enable-linger ${word(user)}   # without systemd, install pm2`,
  ].filter(Boolean);
  const steps = [
    commands.length > 0 && ['On each server, as root:', ...commands].join('\n'),
    needed.length > 0 && `On each server, create ${needed.map((file) => `${path}/shared/${file}`).join(' and ')}.`,
    nginx
      ? `Have nginx serve the site${url ? ' before the first deploy, which checks it' : ''}:\n${nginx.replace(/^/gm, '  ')}`
      : `Point the web server at ${[path, 'current', preset && WEB_ROOTS[preset]].filter(Boolean).join('/')}.`,
  ];
  return { steps: [...application.advice, ...steps.filter((step) => step !== false)], nginx };
}

/** What is left for the user to do. The secrets come last, so that they are what stays on the screen. */
export function nextSteps(plan: WorkflowPlan & { readonly hasNodes: boolean }, servers: readonly string[]): string[] {
  return [
    !plan.hasNodes && 'Put your servers and their folder into slipway.yml.',
    ...servers,
    [
      "Make a key for deploys, add its public half to the servers' authorized_keys, and check the set-up:",
      "  ssh-keygen -t ed25519 -N '' -C slipway -f ~/.ssh/slipway",
      '  SLIPWAY_SSH_KEY="$(cat ~/.ssh/slipway)" slipway doctor',
    ].join('\n'),
    plan.action.startsWith('OWNER/') && `In ${plan.action}, replace OWNER with the account that hosts the Action.`,
    plan.needsKnownHosts &&
      [
        "Set the variable KNOWN_HOSTS to the servers' host keys. If you have logged in to them before:",
        '  ssh-keygen -F HOST | gh variable set KNOWN_HOSTS',
      ].join('\n'),
    'Set the secret SSH_KEY to the private key. Then commit and push the new files, which deploys.\n  gh secret set SSH_KEY < ~/.ssh/slipway',
  ].filter((step) => step !== false);
}
