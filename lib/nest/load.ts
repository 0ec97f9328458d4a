import { createRequire } from 'node:module';

/**
 * Loads one of Nest's optional packages. Returns `undefined` if it is not within reach, because it
 * is not installed or because the app was bundled with it.
 */
export function loadNestModule(specifier: string): unknown {
  try {
    return createRequire(import.meta.url)(specifier);
  } catch {
    return undefined;
  }
}
