import { findHandler, type Handlers } from '../../faults/internal.js';
import type { StepCall } from '../steps/run-step.js';
import { endingOf, type Call, type Ending } from './live-flow.js';
import { holdsValue, isOutcome, type Outcome } from '../steps/outcomes.js';
import { OPERATIONS, type Role } from '../steps/roles.js';

/** Whether the step of this name returns something other than an outcome. */
export function leaves(operation: string): boolean {
  const roles: Partial<Record<string, Role>> = OPERATIONS;
  return roles[operation]?.leaves === true;
}

export function skips({ method, args }: StepCall, input: Outcome): boolean {
  const { on }: Role = OPERATIONS[method];
  if (method === 'recover' && !holdsValue(input)) return !handlerIn(args[0], input);
  return on !== undefined && holdsValue(input) !== (on === 'ok');
}

/** How a step is shown. Without `input`, an earlier step threw. */
export function callOf(
  { method, args, operation, site: { source } }: StepCall,
  input?: Outcome,
): Call {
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
export function conclude(call: StepCall, input: Outcome, output: unknown): Ending {
  const { track, payload, isFailing } = endingOf(input);
  if (skips(call, input)) return { track: 'skipped', payload, isFailing };
  const { handles = false }: Role = OPERATIONS[call.method];
  const handled = handles && !holdsValue(input);
  if (leaves(call.method)) return { track, payload, isFailing: isFailing && !handled, handled };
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
