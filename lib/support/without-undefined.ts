/** A copy with only the members that have a value, so that spreading it erases nothing. */
export function withoutUndefined<Value>(
  record: Readonly<Record<string, Value | undefined>>,
): Record<string, Value>;
export function withoutUndefined<Source extends object>(record: Source): Partial<Source>;
export function withoutUndefined(record: object): object {
  // A loop, since `Object.fromEntries` is several times slower, and this runs for every request.
  const kept: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(record)) if (value !== undefined) kept[name] = value;
  return kept;
}
