/** A program that only notes its name and arguments in ~/calls, then runs `rest`. */
export const standIn = (rest = '') => ({
  content: `#!/bin/sh\necho "\${0##*/} $*" >> "$HOME/calls"\n${rest}\n`,
  mode: 0o755,
});

/** What the stand-ins on a node have noted since the last look. */
export async function takeCalls(node) {
  const { stdout } = await node.run('touch calls; cat calls; rm calls');
  return stdout.split('\n').filter(Boolean);
}
