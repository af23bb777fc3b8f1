/** The test files that `npm test` runs, in under four minutes on two cores. `npm run test:all` runs every file. */
export const CORE_FILES = Object.entries({
  action: 'deploy inputs',
  cli: 'table',
  deploy: 'all-or-none deploy format locks rollback',
  dist: 'contents',
  docs: 'troubleshooting',
  doctor: 'requirements version-range',
  engine: 'history waves',
  github: 'events markdown recorder stale',
  init: 'detect workflow',
  manifest: 'cascade expressions habits json-schema mistakes paths reading reads require-variables',
  processes: 'basics',
  report: 'reasons',
  shell: 'replies streams',
  ssh: 'config host-keys known-hosts',
  transfer: 'disposable excludes fingerprint',
}).flatMap(([area, topics]) => topics.split(' ').map((topic) => `test/${area}/${topic}.test.js`));

/** All that those files may ask of tool-list.js: a server to deploy to, its shells, and a process manager. */
export const CORE_TOOLS = ['sshd', 'ssh', 'rsync', 'nss-wrapper', 'dash', 'bash', 'pm2'];
