import { BUILD, buildTasks } from './javascript-build.js';

const { build, ...install } = buildTasks();

/** Next.js only takes a port, and calls itself on it. So it gets a spare one, and the socket leads to the same server. */
const START = `if (process.env.SOCKET) {
  const { Server } = require('node:http');
  Server.prototype.listen = function () {
    delete Server.prototype.listen;
    require('node:net').createServer((client) => this.emit('connection', client)).listen(process.env.SOCKET);
    return this.listen(0, 'localhost');
  };
}
process.env.HOSTNAME = process.env.SOCKET ? 'localhost' : process.env.HOSTNAME || '127.0.0.1';
import('./server.js');`;

export const next = {
  source: '.next/standalone',
  shared: { files: [{ path: '.env.local', optional: true }] },
  assets: ['.next/static'],
  // Pages that are made again while the site runs are written among the built ones.
  disposable: ['/.next/cache', '/.next/server'],
  tasks: {
    ...install,
    // The same as output: 'standalone' in next.config.js.
    build: { ...build, env: { NEXT_PRIVATE_STANDALONE: 'true' } },
    standalone: {
      description: 'Add the static files and start.cjs to the standalone build',
      local: [
        'if [ ! -f .next/standalone/server.js ]; then',
        `  echo "The build left no .next/standalone/server.js. In next.config.js, set output to 'standalone' and outputFileTracingRoot to this folder." >&2`,
        '  exit 1',
        'fi',
        'cp -R .next/static .next/standalone/.next/',
        'if [ -d public ]; then cp -R public .next/standalone/; fi',
        `cat > .next/standalone/start.cjs <<'END'\n${START}\nEND`,
      ].join('\n'),
    },
  },
  hooks: { package: [...BUILD, 'standalone'] },
  processes: { web: { run: 'node start.cjs', listen: 'socket' } },
};
