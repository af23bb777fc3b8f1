/**
 * Gives each command of one run a name that is the same in the next: no ids, and a number where one repeats. Once the
 * run has turned round, names begin with `back: ` and are counted anew, however far it had come.
 */
export function stepNamer() {
  const seen = new Map();
  const endedJobs = new Set();
  let direction = '';
  return (command) => {
    // Renewing the lease happens by the clock, not at a point in the run.
    if (/\/until\./.test(command)) return undefined;
    // A job may strike itself off the lock twice. The second time changes nothing.
    if (endedJobs.has(command)) return undefined;
    if (/^rm .*\/job\./.test(command)) endedJobs.add(command);
    if (/^mv \S+\/forward \S+\/back$/.test(command)) direction = 'back: ';
    // A long command is cut short below, so whether it writes must be seen first.
    const writes = /^find .* -(delete|exec.* (rm|rmdir|mv|mkdir|chmod|chgrp|setfacl)) /.test(command)
      ? ' (writes)'
      : '';
    const text =
      direction +
      command
        .replace(/\S*\/home\/site\d+/g, 'PATH')
        .replace(/(\d+ )?\S*\/\.slipway-turn$/, '~/.slipway-turn')
        .replace(/[0-9a-f]{16}-\d+/g, 'RUN')
        .replace(/\d{14}(-[0-9a-f]+)?/g, 'ID')
        .replace(/(job\.|pipe\.|hashed\.|live\.|ID\.|-)\d{2,}(\.[0-9a-f-]+)?/g, '$1PID')
        .replace(/^(hook \w+|sync \S+|find \S+ \S+ \S+ \S+ \S+|awk|cut|b2sum|openssl|sha256sum).*/, '$1') +
      writes;
    seen.set(text, (seen.get(text) ?? 0) + 1);
    return seen.get(text) > 1 ? `${text} #${seen.get(text)}` : text;
  };
}

export const programOf = (step) => step.replace(/^back: /, '').split(' ')[0];
