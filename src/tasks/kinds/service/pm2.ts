import * as z from 'zod';
import { SlipwayError } from '../../../errors.js';
import { parseLine } from '../../../release/record.js';
import { sh, wordsAsTyped } from '../../../shell/quote.js';
import type { Call } from '../../kind.js';

const listSchema = z.array(
  z.object({
    name: z.string(),
    pm_id: z.number(),
    pm2_env: z.object({ namespace: z.string().optional(), pm_cwd: z.string(), pm_exec_path: z.string() }),
  }),
);

/** pm2 keeps the paths that it was first given. If those are a release's own, a reload starts that release again. */
export async function refusePinned(pm2: readonly string[], service: string, call: Call): Promise<void> {
  const { stdout } = await call.remote(sh`${pm2} jlist`, { sudo: false, cwd: '/', query: true, allowFailure: true });
  const { paths, release } = call.contexts;
  const releases = `${paths.root}/releases/`;
  for (const { name, pm_id, pm2_env } of parseLine(listSchema, stdout.trim().split('\n').at(-1) ?? '') ?? []) {
    if (![name, String(pm_id), pm2_env.namespace, 'all'].includes(service)) continue;
    const places = [pm2_env.pm_exec_path, pm2_env.pm_cwd];
    const pinned = places.find((place) => place.startsWith(releases) && !`${place}/`.startsWith(`${release.path}/`));
    if (!pinned) continue;
    const [script = '', cwd = ''] = places.map((place) =>
      place.startsWith(releases) ? paths.current + place.slice(releases.length).replace(/^[^/]+/, '') : place,
    );
    throw new SlipwayError(
      `pm2 would go on running ${name} from ${pinned}, whichever release is live.`,
      `Declare it under "processes", or start it once through the link: ${wordsAsTyped(['pm2', 'delete', name])} && ${wordsAsTyped(['pm2', 'start', script, '--name', name, '--cwd', cwd])} && pm2 save`,
    );
  }
}
