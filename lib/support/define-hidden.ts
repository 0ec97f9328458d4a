/** Defines properties that loggers and `for…in` skip, like those of `Error.prototype`. */
export function defineHidden(target: object, properties: Record<PropertyKey, unknown>): void {
  for (const key of Reflect.ownKeys(properties)) {
    Object.defineProperty(target, key, {
      value: properties[key],
      writable: true,
      configurable: true,
    });
  }
}
