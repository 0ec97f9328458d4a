/**
 * The iterator behind `yield*` on a Result or a Maybe. A success finishes at once with its value,
 * so the generator is never suspended; a failure is yielded to the driver.
 */
export class Delegate {
  private listed = false;

  constructor(
    private readonly outcome: object,
    private readonly done: boolean,
    private readonly value: unknown,
  ) {}

  next(...sent: unknown[]): { done: boolean; value: unknown } {
    // `yield*` always sends an argument; spreading and test runners never do.
    if (sent.length > 0) return { done: this.done, value: this.value };

    // Jest compares an iterable's items in full, but its fields without looking into Maps and
    // Sets. Listing the fields as the one item gets them the full comparison.
    const done = this.listed;
    this.listed = true;
    return { done, value: { ...this.outcome } };
  }

  throw(thrown: unknown): never {
    throw thrown;
  }
}
