/** The fields of a stored object. */
export type Fields = Readonly<Record<string, unknown>>;

/** Whether a value is a plain object, of this realm or another. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Adds an ordinary field. An assignment would call a setter, such as that of `__proto__`. */
export function defineField(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}
