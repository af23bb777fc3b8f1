/** The version in package.json, which the bundle cannot count on finding. A test keeps the two the same. */
export const VERSION = '0.1.0';
