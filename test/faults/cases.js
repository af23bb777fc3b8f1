import { createHash } from 'node:crypto';
import { FAULTS } from './faults.js';

const READS =
  /^(back: )?(readlink|find(?!.*\(writes\))|awk|tr|cut|sort|uniq|gzip|zstd|b2sum|openssl|sha256sum|.* --help)\b/;
const CRUCIAL = /^(back: )?(hook |mv .*\/current )/;

/** A number that is the same on every machine, and tells nothing of the text. */
export const lotOf = (text) => createHash('sha256').update(text).digest().readUInt32BE();

/** The steps of a run that its scenario asks to have struck. */
function chooseSteps(all, { from = /./, until = /./, only = /./ }) {
  const [first, last] = [all.findIndex((step) => from.test(step)), all.findLastIndex((step) => until.test(step))];
  const steps = first < 0 ? [] : all.slice(first, last + 1).filter((step) => only.test(step));
  if (steps.length === 0) throw new Error(`No step fits ${[from, until, only].join(', ')} in:\n${all.join('\n')}`);
  return steps;
}

/**
 * Which faults strike which of `all` the steps of a run, and on which node. `scripts` maps each step to its script.
 * Without `everyFault`, those are left out that come to the same as one at a step nearby.
 */
export function chooseCases(all, scripts, scenario, nodeCount, everyFault) {
  const steps = chooseSteps(all, scenario).filter((step) => everyFault || (scenario.mainly?.test(step) ?? true));
  const isFirstOfItsKind = (step) =>
    step === steps.find((other) => scripts.get(other) === scripts.get(step) && READS.test(other) === READS.test(step));
  const matters = (fault, step) => {
    // A cut or a hang at a program that only reads is one before the next write, if the script has any.
    if (READS.test(step)) return fault === 'fail' || (fault === 'hang' && isFirstOfItsKind(step));
    // Where the script goes on regardless, it is all one at which of its steps the fault came.
    return FAULTS[fault].stops || CRUCIAL.test(step) || isFirstOfItsKind(step);
  };
  const cases = steps.flatMap((step) => {
    // A task has not reported its end until its job has struck itself off the lock.
    const inHook = all.some((other) => /hook (reload|health)/.test(other) && scripts.get(other) === scripts.get(step));
    return Object.keys(FAULTS)
      .filter((fault) => everyFault || matters(fault, step))
      .flatMap((fault) => {
        const victims = scenario.everyNode ? [...Array(nodeCount).keys()] : [lotOf(fault + step) % nodeCount];
        return victims.map((victim) => ({ step, fault, victim, inHook }));
      });
  });
  return { steps, cases };
}
