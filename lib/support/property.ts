/**
 * Reads a property of a value of unknown type, or returns `undefined` for `null` and `undefined`.
 * Hot paths read their property in place, where the engine can cache the lookup.
 */
export function propertyOf(value: unknown, key: PropertyKey): unknown {
  // Cast: every other value can be asked for any property.
  return (value as Record<PropertyKey, unknown> | null | undefined)?.[key];
}

/** Whether a value of unknown type has a method of this name. */
export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof propertyOf(value, name) === 'function';
}
