import { afterAll } from 'vitest';
import { cleanUp } from './clean-up.js';

// Vitest runs these hooks in reverse, so a test file's own afterAll still finds its servers.
afterAll(cleanUp);
