import { findHandler, type Handlers } from '../../faults/internal.js';
import type { SourceLocation } from '../flow.js';
import { endingOf, type Call, type Ending } from './live-flow.js';
import { holdsValue, isOutcome, type Outcome } from './outcomes.js';

/** How a traced method treats its Result. */
export interface Role {
  /** The track that it acts on; it skips the other. Without one, it acts on both. */
  readonly on?: 'ok' | 'err';
  /** Whether an error that it acts on counts as handled. */
  readonly handles?: boolean;
  /** Whether it gives something other than an outcome, and so ends its branch. */
  readonly leaves?: boolean;
  /** Whether it gives an outcome of another class. */
  readonly crosses?: boolean;
  /** Whether it tells someone of an error, and passes that on. */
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

/** One call of a traced method. */
export interface Invocation {
  readonly method: Method;
  readonly args: unknown[];
  /** The name that the user called it by: `mapAsync` for `map`. */
  readonly operation: string;
  readonly source: SourceLocation | undefined;
}

/** Whether the step of this name gives something other than an outcome. */
export function leaves(operation: string): boolean {
  const roles: Partial<Record<string, Role>> = OPERATIONS;
  return roles[operation]?.leaves === true;
}

export function skips({ method, args }: Invocation, input: Outcome): boolean {
  const { on }: Role = OPERATIONS[method];
  if (method === 'recover' && !holdsValue(input)) return !handlerIn(args[0], input);
  return on !== undefined && holdsValue(input) !== (on === 'ok');
}

/** How a step is shown. Without `input`, an earlier step threw. */
export function callOf({ method, args, operation, source }: Invocation, input?: Outcome): Call {
  const given =
    method === 'match' && input && !holdsValue(input) ? args[1] : args[method === 'zip' ? 1 : 0];
  const callback =
    (method === 'match' || method === 'recover') && typeof given === 'object'
      ? handlerIn(given, input)
      : given;
  const name: unknown =
    typeof callback === 'function' && Object.getOwnPropertyDescriptor(callback, 'name')?.value;
  return {
    operation,
    ...(typeof name === 'string' && name !== '' && { callback: name }),
    ...(source && { source }),
  };
}

/** How a step ended that did not throw. */
export function conclude(invocation: Invocation, input: Outcome, output: unknown): Ending {
  const { track, payload, isFailing } = endingOf(input);
  if (skips(invocation, input)) return { track: 'skipped', payload, isFailing };
  const { handles = false }: Role = OPERATIONS[invocation.method];
  const handled = handles && !holdsValue(input);
  if (leaves(invocation.method))
    return { track, payload, isFailing: isFailing && !handled, handled };
  // Untyped code may return anything from a step.
  return isOutcome(output)
    ? { handled, ...endingOf(output) }
    : { track: 'ok', payload: output, isFailing: false, handled };
}

function handlerIn(handlers: unknown, input: Outcome | undefined): unknown {
  // Cast: `match` and `recover` take handlers by code.
  return input && !holdsValue(input) && handlers
    ? findHandler(input.error, handlers as Handlers)
    : undefined;
}
