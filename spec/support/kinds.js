/** The name of a spec ends in this if the spec needs the build, a process or a database. */
export const INTEGRATION_SUFFIX = '.integration.spec.ts';

/** @param {string} file */
export const isUnitSpec = (file) => file.endsWith('.spec.ts') && !file.endsWith(INTEGRATION_SUFFIX);
