/** Up to this size, joining copies. That keeps everyday Operations plain data, at a bounded cost. */
const MAX_COPIED = 16;

/** How one sort of contents is measured and put together. */
export interface Material<Contents> {
  sizeOf(contents: Contents): number;
  join(parts: readonly Contents[]): Contents;
}

/** An immutable collection that joins in constant time, by putting the copying off until it is read. */
export class Rope<Contents> {
  private constructor(
    private readonly material: Material<Contents>,
    private readonly size: number,
    private node: { contents: Contents } | { left: Rope<Contents>; right: Rope<Contents> },
  ) {}

  static of<Contents>(material: Material<Contents>, contents: Contents): Rope<Contents> {
    return new Rope(material, material.sizeOf(contents), { contents });
  }

  /** Whether `read` has nothing left to copy. */
  get isFlat(): boolean {
    return 'contents' in this.node;
  }

  concat(right: Rope<Contents>): Rope<Contents> {
    if (right.size === 0) return this;
    if (this.size === 0) return right;
    const { material } = this;
    const size = this.size + right.size;
    return size <= MAX_COPIED
      ? Rope.of(material, material.join([this.read(), right.read()]))
      : new Rope(material, size, { left: this, right });
  }

  read(): Contents {
    if ('contents' in this.node) return this.node.contents;
    const parts: Contents[] = [];
    // A loop, since a rope is as deep as the chain that made it is long.
    const pending = [this.node.right, this.node.left];
    for (let rope = pending.pop(); rope; rope = pending.pop()) {
      if ('contents' in rope.node) parts.push(rope.node.contents);
      else pending.push(rope.node.right, rope.node.left);
    }
    // Replacing the node spares the next read, and lets go of the pieces.
    this.node = { contents: this.material.join(parts) };
    return this.node.contents;
  }
}
