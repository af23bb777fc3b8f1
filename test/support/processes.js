import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

function read(pid, name) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

/** The ids of all that runs now, where /proc tells. */
export function processIds() {
  return existsSync('/proc/self/stat') ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
}

function table(skip) {
  if (!existsSync('/proc/self/stat')) {
    const rows = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,command='], { encoding: 'utf8' }).stdout;
    return [...rows.matchAll(/^ *(\d+) +(\d+) (.*)$/gm)].map((row) => ({
      pid: +row[1],
      parent: +row[2],
      command: row[3],
    }));
  }
  return processIds()
    .filter((pid) => !skip?.has(pid))
    .map((pid) => {
      const [state, parent] = read(pid, 'stat')
        .replace(/^.*\) /s, '')
        .split(' ');
      return { pid: Number(pid), parent: Number(parent), state };
    })
    .filter(({ state }) => state && state !== 'Z');
}

/**
 * The living descendants of process `root`, as `{ pid, command }`.
 * Those that left the family are known by `mark`, a `NAME=value` that only its descendants inherit.
 * `skip` is a set of `processIds` from before any of them began, which need not be read.
 */
export function descendants(root, mark, skip) {
  const all = table(skip);
  const marked = ({ pid }) => mark && read(pid, 'environ').split('\0').includes(mark);
  const family = new Set([root, ...all.filter(marked).map(({ pid }) => pid)]);
  for (const parent of family) {
    for (const row of all) if (row.parent === parent) family.add(row.pid);
  }
  return all
    .filter(({ pid }) => pid !== root && family.has(pid))
    .map(({ pid, command }) => ({ pid, command: command ?? read(pid, 'cmdline').replaceAll('\0', ' ').trim() }));
}

export function killAll(processes) {
  for (const { pid } of processes) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It ended by itself meanwhile.
    }
  }
}
