import { isPending } from '../expressions/pending.js';
import { SettingRenderer } from '../expressions/settings.js';
import type { Node } from '../model.js';
import { items, type Located } from '../read/located.js';
import type { WrittenNode } from '../schema/manifest.js';
import { checkUser, parseAddress, parsePort } from './address.js';
import { merged } from './cascade.js';
import type { Resolution } from './resolution.js';

/** `fallbackName` is for a node without a name whose host does not tell it from the others. */
export function resolveNode(resolution: Resolution, written: Located<WrittenNode>, fallbackName?: string): Node {
  const { sources, stage, known, problems } = resolution;
  const settings = sources.common.with(stage).with(written);
  const vars = merged(settings.in('vars'));
  const { local = false, roles = [] } = written.value;
  let renderer = new SettingRenderer(
    problems,
    { ...known, node: { roles, ...(written.value.name && { name: written.value.name }) } },
    vars,
  );

  function read<T>(value: Located<string | number> | undefined, parse: (text: string) => T): T | undefined {
    const text = value && renderer.optional(value.at(String(value.value)));
    return value && text && !isPending(text) ? problems.attempt(value, () => parse(text)) : undefined;
  }

  const writtenHost = written.get('host');
  const hostText = writtenHost ? renderer.text(writtenHost) : 'localhost';
  if (local && writtenHost) problems.add(writtenHost, 'A local node has no host. Use "name" to tell it from others.');
  if (!local && !writtenHost) problems.addMissing(written, ['host', 'local'], 'A node needs "host", or "local: true".');
  const address = isPending(hostText)
    ? undefined
    : problems.attempt(writtenHost ?? written, () => parseAddress(hostText));
  const host = address?.host ?? hostText;
  const name = written.value.name ?? fallbackName ?? host;
  renderer = new SettingRenderer(problems, { ...known, node: { name, host, roles } }, vars);

  /** The node's own keys and its address are equally strong, so they must not disagree. */
  function login<T>(key: 'user' | 'port', inAddress: T | undefined, parse: (text: string) => T): T | undefined {
    const own = [inAddress, read(written.get(key), parse), read(written.get('ssh')?.get(key), parse)];
    const [value, other] = new Set(own.filter((given) => given !== undefined));
    if (other !== undefined) problems.add(written, `This node is given two ${key}s: ${value} and ${other}.`);
    return value ?? read(ssh.get(key), parse);
  }

  function secret(key: 'key' | 'passphrase' | 'password'): string | undefined {
    const text = renderer.optional(ssh.get(key));
    if (text) resolution.onSecret(text);
    return text;
  }

  function texts(key: 'jump' | 'known-hosts' | 'algorithms', separator: RegExp, check?: (text: string) => unknown) {
    const list = ssh.get(key);
    if (!list) return undefined;
    return items(list).flatMap((item) => {
      const text = renderer.text(item);
      const parts = text.split(separator).flatMap((part) => part.trim() || []);
      if (check && !isPending(text)) problems.attempt(item, () => parts.map(check));
      return parts;
    });
  }

  // A local node must not fail for want of a secret that only the others need.
  const ssh = (local ? sources.defaults : settings).in('ssh');
  const key = ssh.get('key');
  if (key && /^(~|\.{0,2})\/\S+$/.test(key.value)) problems.add(key, 'This is a path. Give it as ssh.key-file.');
  return {
    name,
    host,
    local,
    roles,
    ssh: {
      client: ssh.need('client').value,
      user: login('user', address?.user, checkUser),
      port: login('port', address?.port, parsePort),
      jump: texts('jump', /,/, parseAddress),
      proxyCommand: renderer.optional(ssh.get('proxy-command')),
      knownHosts: texts('known-hosts', /\n/),
      hostKeyCheck: ssh.need('host-key-check').value,
      key: secret('key'),
      keyFile: renderer.optional(ssh.get('key-file')),
      passphrase: secret('passphrase'),
      password: secret('password'),
      forwardAgent: ssh.need('forward-agent').value,
      algorithms: texts('algorithms', /,/),
      connectTimeout: ssh.need('connect-timeout').value,
      keepAlive: ssh.need('keep-alive').value,
      retries: ssh.need('retries').value,
    },
  };
}
