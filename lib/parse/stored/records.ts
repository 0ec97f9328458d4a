/** The fields of a stored object. */
export type Fields = Readonly<Record<string, unknown>>;

/** Whether a value is a plain object, of this realm or another. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
