/** The test files that `npm test` runs, in under five minutes on two cores. `npm run test:all` runs every file. */
export const CORE_FILES = Object.entries({
  action: 'deploy inputs',
  deploy: 'all-or-none deploy format',
  dist: 'contents',
  docs: 'troubleshooting',
  doctor: 'requirements version-range',
  engine: 'history model waves',
  github: 'events markdown recorder stale',
  init: 'detect workflow',
  manifest: 'cascade expressions habits json-schema mistakes paths reading reads require-variables',
  report: 'reasons',
  shell: 'streams',
  ssh: 'config host-keys known-hosts',
  transfer: 'disposable excludes fingerprint',
}).flatMap(([area, topics]) => topics.split(' ').map((topic) => `test/${area}/${topic}.test.js`));

/** All that those files may ask of tool-list.js: a server to deploy to, and its shells. */
export const CORE_TOOLS = ['sshd', 'ssh', 'rsync', 'nss-wrapper', 'dash', 'bash'];
