import type { TargetSettings } from '../manifest/model.js';
import { prefixPath } from '../shell/prefix-path.js';
import { lines, sh } from '../shell/quote.js';
import { sendsFiles } from '../transfer/method.js';
import { ok, problem } from './finding.js';
import type { Probe } from './probe.js';
import { PATH_REMEDY } from './runtime-probes.js';

/** What Slipway's own scripts call. */
const BASIC = [
  'cat',
  'chmod',
  'cp',
  'cut',
  'date',
  'find',
  'grep',
  'id',
  'ln',
  'ls',
  'mkdir',
  'mv',
  'readlink',
  'rm',
  'sed',
  'sleep',
  'sort',
  'tr',
  'uniq',
  'wc',
  'xargs',
];

const TRANSFER = { auto: ['tar', 'gzip'], tar: ['tar', 'gzip'], rsync: ['rsync'], git: ['git'], svn: ['svn'] };

function absent(programs: readonly string[]) {
  return sh`absent ${programs}`;
}

/** `rsyncHere` is whether the machine that Slipway runs on has it. */
export function basicToolsProbe(target: TargetSettings, rsyncHere: boolean): Probe {
  const { transfer, writable } = target;
  const acl = writable.mode === 'acl' && writable.paths.length > 0 ? ['setfacl'] : [];
  return {
    script: sendsFiles(target)
      ? absent([...new Set([...BASIC, ...acl, ...TRANSFER[transfer], 'rsync'])])
      : lines(absent([...BASIC, ...acl]), sh`( ${lines(prefixPath(target.pathPrefix), absent(TRANSFER[transfer]))} )`),
    judge(lacking) {
      const rsync = rsyncHere && !lacking.includes('rsync');
      const needed = [...BASIC, ...acl, ...(transfer === 'auto' && rsync ? [] : TRANSFER[transfer])];
      const missing = needed.filter((program) => lacking.includes(program));
      if (missing.length > 0) {
        return [
          problem(
            'tools',
            `Not found on the node: ${missing.join(', ')}.`,
            'Install them where a command run over SSH finds them. path-prefix is only for tasks, git and svn.',
          ),
        ];
      }
      if (transfer === 'rsync' && !rsync) {
        return [
          problem('tools', 'transfer is rsync, but this machine has no rsync.', 'Install it, or set transfer: auto.'),
        ];
      }
      const whole = transfer === 'auto' && !rsync ? ' Without rsync on both ends, a changed file is sent whole.' : '';
      return [ok('tools', `The tools that Slipway needs are there.${whole}`)];
    },
  };
}

export function taskToolsProbe(programs: readonly string[]): Probe {
  return {
    script: absent(programs),
    judge: (missing) => [
      missing.length === 0
        ? ok('tools', `Tasks find ${programs.join(', ')}.`)
        : problem(
            'tools',
            `Tasks need, and do not find: ${missing.join(', ')}.`,
            `Install what is missing. ${PATH_REMEDY}`,
          ),
    ],
  };
}
