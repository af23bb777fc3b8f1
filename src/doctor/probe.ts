import { SAY } from '../release/reply.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import type { Finding } from './finding.js';
import probesText from './probes.sh';

const MARK = 'slipway-doctor';

/** A question for a node, and what to make of the answer. Its script answers with `say WORD…`, a line at a time. */
export interface Probe {
  readonly script: Script;
  judge(answers: readonly string[]): Finding[];
}

/** All the probes as one script, so that a node costs one round trip. A probe that fails does not stop the rest. */
export function combine(probes: readonly Probe[]): Script {
  return lines(
    SAY,
    sh`set +e; say() { printf '\n%s\n' ${MARK}" $probe $*"; }`,
    shellFile(probesText),
    ...probes.map(({ script }, index) => lines(sh`probe=${index}; (`, script, sh`) </dev/null 2>/dev/null`)),
    sh`exit 0`,
  );
}

/** Unmarked lines come from start-up files and from the programs that were asked. */
export function judgeAll(probes: readonly Probe[], output: string): Finding[] {
  const printed = output.split('\n');
  return probes.flatMap((probe, index) => {
    const start = `${MARK} ${index} `;
    return probe.judge(printed.filter((line) => line.startsWith(start)).map((line) => line.slice(start.length)));
  });
}
