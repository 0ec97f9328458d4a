import type { AnyResult } from '../../core/index.js';
import { isResult } from '../../core/internal.js';
import { findHandler, type Handlers } from '../../faults/internal.js';
import type { SourceLocation } from '../flow.js';
import { endingOf, type Call, type Ending } from './live-flow.js';

/** How a traced method treats its Result. */
interface Role {
  /** The track that it acts on; it skips the other. Without one, it acts on both. */
  readonly on?: 'ok' | 'err';
  /** Whether an error that it acts on counts as handled. */
  readonly handles?: boolean;
  /** Whether it gives something other than a Result, and so ends its branch. */
  readonly leaves?: boolean;
}

const ON_OK = { on: 'ok' } as const;
const ON_ERR = { on: 'err' } as const;
const RECOVERS = { on: 'err', handles: true } as const;
const LEAVES = { leaves: true };
const CONSUMES = { leaves: true, handles: true };

/** The methods that are steps, on Result and AsyncResult alike. */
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
  tapErr: ON_ERR,
  orElse: RECOVERS,
  or: RECOVERS,
  recover: RECOVERS,
  finally: {},
  log: {},
  match: CONSUMES,
  unwrapOr: CONSUMES,
  unwrapOrElse: CONSUMES,
  unwrap: LEAVES,
  unwrapErr: LEAVES,
  expect: LEAVES,
  expectErr: LEAVES,
  orThrow: LEAVES,
  toMaybe: LEAVES,
  errToMaybe: LEAVES,
  transpose: LEAVES,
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

/** Whether the step of this name gives something other than a Result. */
export function leaves(operation: string): boolean {
  const roles: Partial<Record<string, Role>> = OPERATIONS;
  return roles[operation]?.leaves === true;
}

export function skips({ method, args }: Invocation, input: AnyResult): boolean {
  const { on }: Role = OPERATIONS[method];
  if (method === 'recover' && input.isErr) return !handlerIn(args[0], input);
  return on !== undefined && input.isOk !== (on === 'ok');
}

/** How a step is shown. Without `input`, an earlier step threw. */
export function callOf({ method, args, operation, source }: Invocation, input?: AnyResult): Call {
  const given = method === 'match' && input?.isErr ? args[1] : args[method === 'zip' ? 1 : 0];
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
export function conclude(invocation: Invocation, input: AnyResult, output: unknown): Ending {
  const { track, payload, isFailing } = endingOf(input);
  if (skips(invocation, input)) return { track: 'skipped', payload, isFailing };
  const { handles = false }: Role = OPERATIONS[invocation.method];
  const handled = handles && input.isErr;
  if (leaves(invocation.method))
    return { track, payload, isFailing: isFailing && !handled, handled };
  // Untyped code may return anything from a step.
  return isResult(output)
    ? { handled, ...endingOf(output) }
    : { track: 'ok', payload: output, isFailing: false, handled };
}

function handlerIn(handlers: unknown, input: AnyResult | undefined): unknown {
  // Cast: `match` and `recover` take handlers by code.
  return input?.isErr && handlers ? findHandler(input.error, handlers as Handlers) : undefined;
}
