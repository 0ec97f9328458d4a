/** One issue that a schema found. */
export interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** Where it is wrong. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a schema returns: a value, or issues. */
export type SchemaVerdict<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** A schema of any library that implements Standard Schema v1, such as zod, valibot or arktype. */
export interface StandardSchema<Output = unknown> {
  /** The part that all such libraries have in common. */
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (input: unknown) => SchemaVerdict<Output> | Promise<SchemaVerdict<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}
