/** How a step treats its Result. */
export interface Role {
  /** The track that it acts on; it skips the other. Without one, it acts on both. */
  readonly on?: 'ok' | 'err';
  /** Whether an error that it acts on counts as handled. */
  readonly handles?: boolean;
  /** Whether it returns something other than an outcome, and so ends its branch. */
  readonly leaves?: boolean;
  /** Whether it returns an outcome of another class. */
  readonly crosses?: boolean;
  /** Whether it reports an error, and passes the error on. */
  readonly reports?: boolean;
  /** Whether it throws for an error. */
  readonly throws?: boolean;
}

const ON_OK = { on: 'ok' } as const;
const ON_ERR = { on: 'err' } as const;
const RECOVERS = { on: 'err', handles: true } as const;
const LEAVES = { leaves: true };
const THROWS = { leaves: true, throws: true };
const CROSSES = { crosses: true };
const CONSUMES = { leaves: true, handles: true };

/** The methods that are steps, on whichever classes have them. */
export const OPERATIONS = {
  map: ON_OK,
  mapTry: ON_OK,
  andThen: ON_OK,
  and: ON_OK,
  ensure: ON_OK,
  check: ON_OK,
  tap: ON_OK,
  zip: ON_OK,
  flatten: ON_OK,
  mapErr: ON_ERR,
  tapErr: { on: 'err', reports: true },
  orElse: RECOVERS,
  or: RECOVERS,
  recover: RECOVERS,
  finally: {},
  log: { reports: true },
  match: CONSUMES,
  unwrapOr: CONSUMES,
  unwrapOrElse: CONSUMES,
  unwrap: THROWS,
  unwrapErr: LEAVES,
  expect: THROWS,
  expectErr: LEAVES,
  orThrow: THROWS,
  toMaybe: CROSSES,
  errToMaybe: CROSSES,
  transpose: CROSSES,

  filter: ON_OK,
  xor: {},
  tapNone: ON_ERR,
  okOr: CROSSES,
  toNullable: CONSUMES,

  successIf: {},
  failureIf: {},
  include: {},
  andSuccessIf: ON_OK,
  andFailureIf: ON_OK,
  andInclude: ON_OK,
  withValue: ON_OK,
  withError: {},
  withSuccess: {},
  withMessage: {},
  withMessageOnSuccess: {},
  withMessageOnFailure: {},
  withStatus: {},
  withProp: {},
  matchFirst: CONSUMES,
  toResult: CROSSES,
} satisfies Record<string, Role>;

export type Method = keyof typeof OPERATIONS;
