import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { abortable } from '../abortable.js';
import { explain, InputError, SlipwayError } from '../errors.js';
import type { Node, Stage, TargetSettings } from '../manifest/model.js';
import { duration } from '../report/plain.js';
import type { Reporter } from '../report/reporter.js';
import { Link } from '../shell/link.js';
import type { Transport } from '../shell/transport.js';
import { onAll, tryOnAll } from './all.js';
import { describeHolder, Lock, parseHolder } from './lock.js';
import type { Origin } from './record.js';
import { Target } from './target.js';

export interface Surroundings {
  readonly origin: Origin;
  readonly reporter: Reporter;
  readonly signal: AbortSignal;
  readonly dryRun?: boolean | undefined;
  connect(node: Node, signal: AbortSignal): Promise<Transport>;
}

export interface LockRequest {
  /** Shown to runs that have to wait. */
  readonly command: string;
  /** Whether to make a deploy path that does not exist yet. */
  readonly create: boolean;
  /** Runs before each try for a target's lock, when nothing has been made there yet. */
  readonly claim?: ((target: Target) => Promise<void>) | undefined;
}

interface Refusal {
  readonly target: Target;
  readonly holder: string;
}

/** The targets of one run: one connection a node, and their locks, taken all together or not at all. */
export class Nodes {
  readonly targets: readonly Target[];
  readonly #links = new Map<Node, Link>();
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(
    private readonly around: Surroundings,
    private readonly stage: Stage,
    targets: readonly TargetSettings[],
    readonly token = randomBytes(8).toString('hex'),
  ) {
    this.targets = targets.map((target) => {
      const link = this.#links.get(target.node) ?? new Link((s) => around.connect(target.node, s), around.signal);
      this.#links.set(target.node, link);
      return new Target(
        target,
        link,
        new Lock(`${token}-${stage.targets.indexOf(target)}`, stage.lock.lease),
        around.reporter,
        around.dryRun ?? false,
      );
    });
  }

  /** Waits up to `lock.wait`. It never waits while it holds a lock, so two runs cannot deadlock. */
  async lock(request: LockRequest): Promise<void> {
    const { reporter, signal } = this.around;
    const began = performance.now();
    this.keepAlive();
    let refusal = await this.#tryAll(this.targets, request);
    let announced: string | undefined;
    while (refusal) {
      await onAll(this.targets, (target) => target.unlock());
      const holder = parseHolder(refusal.holder);
      this.#refuseOwnLock(refusal.target, holder?.token);
      const waited = performance.now() - began;
      const message = `${refusal.target.label} is locked by ${describeHolder(holder)}.`;
      if (waited >= this.stage.lock.wait) {
        throw new SlipwayError(
          `${message} Gave up after ${duration(waited)}.`,
          'Try again when it has finished, or raise lock.wait. The lock of a run that died frees itself.',
        );
      }
      if (announced !== message) reporter.info(`${message} Waiting up to ${duration(this.stage.lock.wait - waited)}.`);
      announced = message;
      // At random, so that runs which got in each other's way do not do so again.
      await abortable(sleep((0.5 + Math.random()) * Math.min(200 + waited / 10, 2000)), signal);
      // Waiting runs all start at the same end, so one of them gets through.
      const [first, ...rest] = this.targets.toSorted((a, b) => address(a).localeCompare(address(b)));
      refusal = (first && (await this.#tryAll([first], request))) ?? (await this.#tryAll(rest, request));
    }
  }

  /** Renews the leases until `close`. A renewal that fails is noticed by the next change. */
  keepAlive(): void {
    const renewing = new Set<Target>();
    const renew = async (target: Target) => {
      renewing.add(target);
      await target.change(target.lock.renew()).catch(() => {});
      renewing.delete(target);
    };
    this.#heartbeat ??= setInterval(() => {
      for (const target of this.targets) if (target.locked && !renewing.has(target)) void renew(target);
    }, this.stage.lock.lease / 4);
  }

  /** Resolves to whether every lock is known to be free. */
  async unlock(): Promise<boolean> {
    const lease = duration(this.stage.lock.lease);
    const stuck = await tryOnAll(
      this.targets,
      (target) => target.unlock(),
      (target, error) =>
        this.around.reporter.warn(
          `Could not unlock. The lock frees itself in ${lease}. ${explain(error)}`,
          target.label,
        ),
    );
    return stuck.length === 0;
  }

  close(): void {
    clearInterval(this.#heartbeat);
    for (const link of this.#links.values()) link.close();
  }

  async #tryAll(targets: readonly Target[], { command, create, claim }: LockRequest): Promise<Refusal | undefined> {
    const since = `${new Date().toISOString().slice(0, 19)}Z`;
    const refusals = await onAll(targets, async (target) => {
      await claim?.(target);
      const holder = await target.tryLock(
        { token: target.lock.token, command, since, origin: this.around.origin },
        create,
      );
      return holder === undefined ? undefined : { target, holder };
    });
    return refusals.find((refusal) => refusal !== undefined);
  }

  #refuseOwnLock(target: Target, token: string | undefined): void {
    const twin = this.targets.find((other) => other !== target && other.lock.token === token);
    if (!twin) return;
    throw new InputError(
      `${target.label} and ${twin.label} are the same folder.`,
      'List it once, or give each its own path. Nodes cannot share a deploy path over a network file system.',
    );
  }
}

function address({ settings }: Target): string {
  return `${settings.node.host}:${settings.node.ssh.port ?? 22}:${settings.path}`;
}
