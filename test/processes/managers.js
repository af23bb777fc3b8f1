import { existsSync } from 'node:fs';
import { startPm2Node } from './rig.js';
import { canRunSystemd, startSystemdNode } from './systemd-node.js';

/** For `describe.each`: the name of each manager that can run here, and what starts a node with it. */
export const MANAGERS = [['pm2', startPm2Node], ...(canRunSystemd ? [['systemd', startSystemdNode]] : [])];

/** The lines of a file in a node's home, or none. */
export const linesOf = (node, file) => (existsSync(node.file(file)) ? node.read(file).split('\n').filter(Boolean) : []);

/**
 * A Node.js worker that is always in a job, which a child does. It notes every signal that either gets in ~/NAME.log.
 * The job ends when the file ~/finish.RELEASE exists, and the worker ends after it if it has been told to.
 */
export const BUSY_WORKER = `
const { appendFileSync, existsSync } = require('node:fs');
const [name, role = 'worker'] = process.argv.slice(2);
const { HOME, SLIPWAY_RELEASE } = process.env;
const note = (text) => appendFileSync(HOME + '/' + name + '.log', SLIPWAY_RELEASE + ' ' + text + '\\n');
let [told, done] = [false, false];
for (const signal of ['SIGTERM', 'SIGINT', 'SIGQUIT', 'SIGHUP']) {
  process.on(signal, () => { note(role + ' got ' + signal); told = true; });
}
if (role === 'child') {
  note('job began');
  setInterval(() => existsSync(HOME + '/finish.' + SLIPWAY_RELEASE) && process.exit(), 50);
} else {
  require('node:child_process').spawn(process.execPath, [__filename, name, 'child']).on('exit', (code) => {
    console.log('The job is done.');
    note(code === 0 ? 'job ended' : 'job lost');
    done = true;
  });
  setInterval(() => told && done && process.exit(), 50);
}`;
