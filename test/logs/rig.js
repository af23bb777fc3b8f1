import { mustRunCli } from '../support/index.js';

export const script = (body) => ({ content: `#!/bin/sh\n${body}\n`, mode: 0o755 });

/** The lines of `slipway logs --json`. */
export async function logsOf(project, ...words) {
  return JSON.parse((await mustRunCli(project, ['logs', '--json', ...words])).stdout).lines;
}

export const textsOf = async (project, ...words) => (await logsOf(project, ...words)).map(({ text }) => text);
