/** Returns the name of an object's built-in class. Unlike `instanceof`, it works across realms. */
export function tagOf(object: object): string {
  return Object.prototype.toString.call(object).slice(8, -1);
}
