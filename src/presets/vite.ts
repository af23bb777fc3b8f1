import { BUILD, buildTasks } from './javascript-build.js';
import { staticSite } from './static.js';

export const vite = {
  ...staticSite,
  source: 'dist',
  assets: ['assets'],
  tasks: buildTasks(),
  hooks: { package: BUILD },
};
