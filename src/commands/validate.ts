import type { Manifest } from '../manifest/load.js';
import { ManifestError, type Problem } from '../manifest/problems.js';

export type Validation = { readonly problems: readonly Problem[]; readonly warnings: readonly Problem[] } & (
  | { readonly valid: true; readonly file: string; readonly stages: readonly string[]; readonly previews: boolean }
  | { readonly valid: false }
);

/** The outcome of loading a manifest, with its mistakes as data. */
export async function validate(loading: Promise<Manifest>): Promise<Validation> {
  try {
    const { file, stageNames, hasPreviews, warnings } = await loading;
    return { valid: true, file, stages: stageNames, previews: hasPreviews, problems: [], warnings };
  } catch (error) {
    if (error instanceof ManifestError) return { valid: false, problems: error.problems, warnings: [] };
    throw error;
  }
}
