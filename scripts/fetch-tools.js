// Fetches what the tests need ahead of them, so that a slow download cannot run a test out of time.
import { TOOLS } from '../test/support/tool-list.js';
import { nodeBinary, tool } from '../test/support/tools.js';

// What cannot be had fails the tests that need it, and no others.
const warn = (error) => console.warn(error.message);

for (const major of [20, 24]) await nodeBinary(major).catch(warn);
for (const [name, { benchmarkOnly }] of Object.entries(TOOLS)) if (!benchmarkOnly) await tool(name).catch(warn);
