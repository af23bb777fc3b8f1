import { type Script, sh } from '../../../shell/quote.js';
import type { Call, ScriptOptions, ScriptResult } from '../../kind.js';

/** The application's folder, on a node or on the runner. */
export interface Folder {
  run(script: Script, options?: ScriptOptions): Promise<ScriptResult>;
  /** `vars.php` names a binary of the nodes, so it has no say on the runner. */
  readonly php: string | undefined;
  readonly flags: readonly string[];
}

export function folderOf(task: { on: 'node' | 'runner'; flags: readonly string[] }, call: Call): Folder {
  return {
    run: (script, options) => (task.on === 'node' ? call.remote(script, options) : call.local(script, options)),
    php: task.on === 'node' ? call.target.vars.php : undefined,
    flags: task.flags.map((flag) => call.render(flag)),
  };
}

/** The names of the checks that hold in the folder, found in one round trip. */
export async function survey<Name extends string>(
  folder: Pick<Folder, 'run'>,
  checks: Record<Name, Script>,
): Promise<Set<Name>> {
  const entries = Object.entries(checks) as [Name, Script][];
  const tests = entries.map(([name, check]) => sh`if ${check}; then echo ${name}; fi;`);
  const found = (await folder.run(sh`${tests}`, { query: true })).stdout.split('\n');
  return new Set(entries.map(([name]) => name).filter((name) => found.includes(name)));
}

export const has = (file: string) => sh`[ -f ${file} ]`;
