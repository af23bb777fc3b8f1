/** The version in package.json, which the bundle cannot count on finding. A test keeps the two the same. */
export const VERSION = '1.0.0';
