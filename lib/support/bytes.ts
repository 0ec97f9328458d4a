export type Bytes = Uint8Array<ArrayBuffer>;

/** Joins chunks. A single chunk is not copied, so the result may be a part of a larger buffer. */
export function concatenate(chunks: readonly Uint8Array[]): Bytes {
  // Cast: no transport reads into shared memory.
  if (chunks.length === 1) return chunks[0] as Bytes;
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
