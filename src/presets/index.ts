import { composerPackages } from './composer-packages.js';
import { laravel } from './laravel.js';
import { magento2 } from './magento2.js';
import { neos } from './neos.js';
import { node } from './node.js';
import { rails } from './rails.js';
import { staticSite } from './static.js';
import { symfony } from './symfony.js';
import { typo3 } from './typo3.js';
import { wordpress } from './wordpress.js';

/** Manifest fragments by name, written as a user would write them and checked by the same schema. */
export const PRESETS = {
  static: staticSite,
  node,
  laravel,
  symfony,
  wordpress,
  typo3,
  neos,
  magento2,
  rails,
  'composer-packages': composerPackages,
};

export type PresetName = keyof typeof PRESETS;
