import { tryInternal } from '../core/internal.js';
import { ignore } from '../support/ignore.js';

/** Stands in for the document's location, which a relative `$self` and a reference share. */
const LOCATION = 'file:///folder/document';

/** Returns only the fragment of a reference that names its own document by that document's `$self`. */
export function withoutSelf(reference: string, self: unknown): string {
  const start = reference.indexOf('#');
  if (typeof self !== 'string' || start <= 0) return reference;
  const isSelf = (): boolean => {
    const base = new URL(self.replace(/#.*/s, ''), LOCATION);
    const target = reference.slice(0, start);
    return target === self || new URL(target, base).href === base.href;
  };
  return tryInternal(isSelf, ignore).value ? reference.slice(start) : reference;
}
