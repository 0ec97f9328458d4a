/** The brand on our prototypes. It is registered, so every copy of the package shares it. */
export const KIND: unique symbol = Symbol.for('twotrack.kind');

export type Kind =
  | 'Result'
  | 'Maybe'
  | 'AsyncResult'
  | 'AsyncMaybe'
  | 'Operation'
  | 'AsyncOperation'
  | 'Fault'
  | 'UnwrapError';

/** Returns which of our classes a value belongs to, whichever copy of the package made it. */
export function kindOf(value: unknown): Kind | undefined {
  // Cast: any object can be asked for a property. Primitives are skipped, because they are slow.
  return typeof value === 'object' ? (value as { [KIND]?: Kind } | null)?.[KIND] : undefined;
}
