const BATCH_LENGTH = 1024;

/**
 * Collects the pieces of a body, a line or an event. A small piece takes many times its size in
 * memory, so the pieces are joined in batches, which keeps the memory near the size of the content.
 */
export class Pieces<Piece> {
  private batches: Piece[] = [];
  private recent: Piece[] = [];

  constructor(private readonly join: (pieces: Piece[]) => Piece) {}

  get isEmpty(): boolean {
    return this.recent.length === 0;
  }

  push(piece: Piece): void {
    if (this.recent.length === BATCH_LENGTH) this.batches.push(this.join(this.recent.splice(0)));
    this.recent.push(piece);
  }

  /** Returns the joined pieces, and starts again. */
  take(): Piece {
    const { batches, recent } = this;
    this.clear();
    return this.join(batches.length > 0 ? batches.concat(recent) : recent);
  }

  clear(): void {
    this.batches = [];
    this.recent = [];
  }
}
