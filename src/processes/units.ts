import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { ProcessSettings } from '../manifest/model.js';
import { runFolder } from './plan.js';

/** The status with which launch.sh declines to start a process. Programs are not known to use it. */
const UNWANTED = 187;

export const shortHash = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 6);

/** One process of one release, as its manager is told of it. */
export class Unit {
  /** Unique among all that the user runs, and plain enough for every manager. */
  readonly name: string;
  readonly #arguments: readonly string[];

  constructor(
    private readonly root: string,
    private readonly release: string,
    private readonly process: ProcessSettings,
  ) {
    const site = posix.basename(root).replace(/\W+/g, '-').slice(0, 30);
    this.name = `slipway-${site}-${shortHash(root)}-${process.name}-${release}`;
    this.#arguments = [posix.join(root, runFolder(release), 'launch.sh'), root, release, process.name];
  }

  get systemd(): string {
    const word = (text: string) => `"${text.replace(/["\\]/g, '\\$&').replace(/[%$]/g, '$&$&')}"`;
    return [
      '[Unit]',
      `Description=${this.process.name} of release ${this.release}`,
      'StartLimitIntervalSec=0',
      '',
      '[Service]',
      `ExecStart=/bin/sh ${this.#arguments.map(word).join(' ')}`,
      'Restart=always',
      'RestartSec=1',
      `RestartPreventExitStatus=${UNWANTED}`,
      `SuccessExitStatus=${UNWANTED}`,
      `TimeoutStopSec=${Math.ceil(this.#patience / 1000)}`,
      '',
      '[Install]',
      'WantedBy=default.target',
    ].join('\n');
  }

  get pm2(): string {
    const log = posix.join(this.root, runFolder(this.release), this.process.name, 'log');
    const app = {
      ...{ name: this.name, script: '/bin/sh', interpreter: 'none', args: this.#arguments, cwd: '/', vizion: false },
      ...{ restart_delay: 1000, max_restarts: 1_000_000, stop_exit_codes: [UNWANTED], kill_timeout: this.#patience },
      ...{ out_file: log, error_file: '/dev/null', merge_logs: true },
    };
    return JSON.stringify({ apps: [app] });
  }

  /** For a stop that is not Slipway's, as at shutdown. To systemd, 0 would mean no limit. */
  get #patience(): number {
    return Math.max(this.process.drain, 2000);
  }
}
