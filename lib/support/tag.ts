/** The name of a built-in class. Unlike `instanceof`, it holds across realms. */
export function tagOf(object: object): string {
  return Object.prototype.toString.call(object).slice(8, -1);
}
