import { setTimeout as sleep } from 'node:timers/promises';

/**
 * What can happen at one step. Each gets the `node`, the running `deployer`, and the step from tripwire.js. From
 * trial.js come `waiting`, which says that little will happen for long, `othersBack`, which waits for the other nodes
 * if the run is putting them back, and `judged`, which resolves once the run has ended and been checked.
 * `strands` marks those after which the nodes may disagree. `stops` marks those that hold the script up at the step.
 */
export const FAULTS = {
  fail: { describe: 'The command fails', stops: true, strike: () => 'fail' },

  'cut-before': {
    describe: 'The connection is cut, and the command never runs',
    stops: true,
    strike({ node }) {
      node.proxy.cut();
      return 'die';
    },
  },

  'cut-after': {
    describe: 'The command runs, and the connection is cut before it can say so',
    async strike({ node, run }) {
      await run();
      node.proxy.cut();
    },
  },

  late: {
    describe: 'The connection is cut, and the command runs only after the run has ended',
    stops: true,
    async strike({ node, deployer }) {
      node.proxy.cut();
      await deployer.done;
    },
  },

  down: {
    describe: 'The command runs, and the node is unreachable for the rest of the run',
    strands: true,
    async strike({ node, run }) {
      await run();
      node.proxy.refuse = true;
      node.proxy.cut();
    },
  },

  hang: {
    describe: 'The command hangs',
    stops: true,
    async strike({ deployer, script, waiting, othersBack, judged }) {
      // A short step has a deadline, and so has all that follows a cancel. A job has none, so somebody must lose patience.
      if (!script().short && !deployer.child.killed) {
        await Promise.all([othersBack(), sleep(500)]);
        deployer.kill('SIGINT');
      }
      waiting();
      await judged;
    },
  },

  cancel: {
    describe: 'The deployer gets SIGINT',
    strike({ deployer }) {
      deployer.kill('SIGINT');
    },
  },

  kill: {
    describe: 'The deployer gets SIGKILL',
    strands: true,
    async strike({ deployer }) {
      deployer.kill('SIGKILL');
      await deployer.done;
    },
  },
};
