/** The brand on our prototypes. It is registered, so every copy of the package shares it. */
export const KIND: unique symbol = Symbol.for('twotrack.kind');

export type Kind = 'Result' | 'Maybe' | 'AsyncResult' | 'AsyncMaybe' | 'Fault' | 'UnwrapError';

/** Which of our classes a value belongs to, whichever copy of the package made it. */
export function kindOf(value: unknown): Kind | undefined {
  // Cast: any value but null and undefined can be asked for a property.
  return (value as { [KIND]?: Kind } | null | undefined)?.[KIND];
}
