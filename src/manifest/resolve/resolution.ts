import type { SomeContexts } from '../expressions/contexts.js';
import type { Guard } from '../expressions/settings.js';
import type { Problems } from '../problems.js';
import type { Located } from '../read/located.js';
import type { WrittenStage } from '../schema/manifest.js';
import type { Sources } from './sources.js';

/** What the steps that resolve one stage share. */
export interface Resolution {
  readonly sources: Sources;
  readonly stage: Located<WrittenStage>;
  /** How messages speak of the stage. */
  readonly title: string;
  /** What expressions can read anywhere in the stage. */
  readonly known: SomeContexts;
  readonly pathGuard: Guard;
  readonly problems: Problems;
  onSecret(text: string): void;
}
