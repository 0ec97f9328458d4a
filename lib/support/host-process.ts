/** Returns Node's `process`, or an empty object without one. Before 20.16 it has no `getBuiltinModule`. */
export function hostProcess(): Partial<NodeJS.Process> {
  // Cast: browsers have none, or a bundler's stub of it.
  return (globalThis as { process?: Partial<NodeJS.Process> }).process ?? {};
}
