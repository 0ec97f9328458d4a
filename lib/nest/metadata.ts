/** Returns what a decorator of Nest's has recorded on a handler. */
export function metadataOf(handler: object, key: string): unknown {
  // Cast: @nestjs/common loads reflect-metadata, which adds this function.
  const reflect = Reflect as unknown as { getMetadata(key: string, target: object): unknown };
  return reflect.getMetadata(key, handler);
}
