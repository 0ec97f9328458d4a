/** The options that `configure` has set. */
export interface Settings {
  captureStacks?: boolean | undefined;
}

// Cast: the global object is not declared with symbol keys.
const registry = globalThis as unknown as Record<symbol, Settings | undefined>;

/** The settings live on the global object, so that one `configure` call reaches every copy of the package. */
export const settings: Settings = (registry[Symbol.for('twotrack.settings')] ??= {});
