/** A one-shot source that tells how far it was read, and whether it was closed. */
export function watched<T>(items: Iterable<T>) {
  const state = { read: 0, closed: false };
  function* generate() {
    try {
      for (const item of items) {
        state.read++;
        yield item;
      }
    } finally {
      state.closed = true;
    }
  }
  return { source: generate(), state };
}

export async function gathered<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}
