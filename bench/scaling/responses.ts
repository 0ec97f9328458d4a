import { Result } from 'twotrack';
import { toPlain } from 'twotrack/http';
import type { Job } from '../harness/protocol.js';
import { wrongTrack } from './inputs.js';

interface Order {
  readonly items: { readonly order: Order; readonly error: Error | undefined }[];
}

interface Level {
  readonly inner?: Level;
  readonly error?: Error;
}

/** An order whose items refer back to it, as an ORM returns it. The last item holds `error`. */
const orderWith =
  (error: Error | undefined): Job =>
  (size) => {
    const order: Order = { items: [] };
    for (let left = size; left > 0; left--)
      order.items.push({ order, error: left === 1 ? error : undefined });
    return () => {
      const plain = toPlain(Result.ok(order));
      return plain.isOk ? plain.value.items.length : wrongTrack();
    };
  };

/** The search for errors in a value that is sent. `toPlain` runs it without a serialiser. */
export const responses: Record<string, Job> = {
  'toPlain, back-references': orderWith(undefined),
  'toPlain, back-references and an error': orderWith(new Error('Out of stock')),
  'toPlain, nested levels and an error': (size) => {
    let top: Level = { error: new Error('At the bottom') };
    for (let level = 0; level < size; level++) top = { inner: top };
    return () => {
      const plain = toPlain(Result.ok(top));
      if (!plain.isOk) return wrongTrack();
      let levels = 0;
      for (let level = plain.value.inner; level; level = level.inner) levels++;
      return levels;
    };
  },
};
