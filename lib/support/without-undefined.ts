/** Returns a copy without the `undefined` members, so that spreading the copy erases nothing. */
export function withoutUndefined<Value>(
  record: Readonly<Record<string, Value | undefined>>,
): Record<string, Value>;
export function withoutUndefined<Source extends object>(record: Source): Partial<Source>;
export function withoutUndefined(record: object): object {
  // This is a loop because `Object.fromEntries` is several times slower, and this runs for every request.
  const kept: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(record)) if (value !== undefined) kept[name] = value;
  return kept;
}
