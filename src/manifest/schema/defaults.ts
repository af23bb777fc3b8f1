/** The bottom of the cascade, written as a manifest would write it. */
export const DEFAULTS = {
  source: '.',
  transfer: 'auto',
  keep: 5,
  shell: 'sh',
  writable: { mode: 'chmod', chmod: 'ug+rwX' },
  repository: { submodules: false },
  ssh: {
    client: 'builtin',
    'host-key-check': 'strict',
    'forward-agent': false,
    'connect-timeout': '20s',
    'keep-alive': '15s',
    retries: 3,
  },
  parallel: 10,
  lock: { wait: '5m', lease: '60s' },
  record: true,
  confirm: false,
  'require-clean-checkout': false,
};
