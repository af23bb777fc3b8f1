import { afterAll, beforeAll, beforeEach } from 'vitest';
import { startGitHub } from '../support/github.js';
import { runAction, startAction, startNodes } from '../support/index.js';

/** Nodes and a stand-in API for the tests of one file, and ways to run the Action against them. */
export function useJob(nodeCount) {
  const job = {
    with: (inputs, { env, ...options } = {}) => ({
      inputs,
      token: job.api.token,
      env: { ...job.api.env, ...env },
      ...options,
    }),
    run: (project, inputs, options) => runAction(project, job.with(inputs, options)),
    start: (project, inputs, options) => startAction(project, job.with(inputs, options)),
    /** For the steps that must work. */
    async must(project, inputs, options) {
      const result = await job.run(project, inputs, options);
      if (result.code !== 0 || result.post.code !== 0) throw new Error(result.output + result.post.output);
      return result;
    },
  };
  beforeAll(async () => {
    [job.nodes, job.api] = await Promise.all([startNodes(nodeCount), startGitHub()]);
  });
  beforeEach(() => job.api.reset());
  afterAll(() => job.api.close());
  return job;
}

/** The workflow commands that a runner would find in a step's output. */
export function commandsIn({ output }) {
  return output.split(/\r\n|[\r\n]/).flatMap((line) => {
    const [, name, properties, text] =
      /^\s*::([\w-]+) ?(.*?)::(.*)$/.exec(line) ?? /##\[([\w-]+) ?(.*?)\](.*)$/.exec(line) ?? [];
    return name ? { name, properties, text: text.replaceAll('%0A', '\n').replaceAll('%25', '%') } : [];
  });
}

/** The texts of one kind of command, such as `warning`. */
export function said(result, kind) {
  return commandsIn(result).flatMap(({ name, text }) => (name === kind ? text : []));
}

/** A task that waits for as long as a file named `hold` is in the home folder of its node. */
export const HOLD = { run: 'while [ -e ~/hold ]; do echo holding; sleep 0.2; done' };

export const hold = (nodes) => Promise.all(nodes.map((node) => node.run('touch ~/hold')));
export const letGo = (nodes) => Promise.all(nodes.map((node) => node.run('rm -f ~/hold')));
