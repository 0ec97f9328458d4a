/**
 * Up to this size, `concat` copies its parts. Small Operations thus stay plain data, at a bounded
 * cost.
 */
const MAX_COPIED = 16;

/** How a rope measures and joins one type of contents, such as arrays or records. */
export interface RopeStrategy<Contents> {
  sizeOf(contents: Contents): number;
  join(parts: readonly Contents[]): Contents;
}

/**
 * An immutable collection that concatenates in constant time, by deferring the copy until `read`.
 */
export class Rope<Contents> {
  private constructor(
    private readonly strategy: RopeStrategy<Contents>,
    private readonly size: number,
    private node: { contents: Contents } | { left: Rope<Contents>; right: Rope<Contents> },
  ) {}

  static of<Contents>(strategy: RopeStrategy<Contents>, contents: Contents): Rope<Contents> {
    return new Rope(strategy, strategy.sizeOf(contents), { contents });
  }

  /** Whether `read` has nothing left to copy. */
  get isFlat(): boolean {
    return 'contents' in this.node;
  }

  concat(right: Rope<Contents>): Rope<Contents> {
    if (right.size === 0) return this;
    if (this.size === 0) return right;
    const { strategy } = this;
    const size = this.size + right.size;
    return size <= MAX_COPIED
      ? Rope.of(strategy, strategy.join([this.read(), right.read()]))
      : new Rope(strategy, size, { left: this, right });
  }

  read(): Contents {
    if ('contents' in this.node) return this.node.contents;
    const parts: Contents[] = [];
    // A rope is as deep as the chain that built it is long, so recursion could overflow the stack.
    const pending = [this.node.right, this.node.left];
    for (let rope = pending.pop(); rope; rope = pending.pop()) {
      if ('contents' in rope.node) parts.push(rope.node.contents);
      else pending.push(rope.node.right, rope.node.left);
    }
    // Replacing the node saves the next read from joining again, and frees the parts.
    this.node = { contents: this.strategy.join(parts) };
    return this.node.contents;
  }
}
