import { Rope, type RopeStrategy } from './rope.js';
import type { Props, Success } from './types.js';

/**
 * The whole state of an Operation. It has both messages, since a successful Operation may fail
 * later.
 */
export interface State {
  readonly isOk: boolean;
  readonly value: unknown;
  readonly firstError: unknown;
  readonly errors: Rope<readonly unknown[]>;
  readonly successes: Rope<readonly Success[]>;
  readonly props: Rope<Props>;
  readonly successMessage: string | undefined;
  readonly failureMessage: string | undefined;
  readonly status: number | undefined;
}

const LIST = {
  sizeOf: (items: readonly unknown[]): number => items.length,
  join<Item>(parts: readonly (readonly Item[])[]): readonly Item[] {
    const joined: Item[] = [];
    for (const part of parts) for (const item of part) joined.push(item);
    return joined;
  },
};

const RECORD: RopeStrategy<Props> = {
  sizeOf: (props) => Object.keys(props).length,
  // Unlike assignment, `fromEntries` treats `__proto__` as an ordinary key.
  join: (parts) => Object.fromEntries(parts.flatMap((part) => Object.entries(part))),
};

export function listOf<Item>(items: readonly Item[]): Rope<readonly Item[]> {
  return Rope.of<readonly Item[]>(LIST, items);
}

export function recordOf(props: Props): Rope<Props> {
  return Rope.of(RECORD, props);
}

/** The state of a new Operation. Its collections are frozen, since all Operations share them. */
export const EMPTY: State = {
  isOk: true,
  value: undefined,
  firstError: undefined,
  errors: /* @__PURE__ */ listOf(/* @__PURE__ */ Object.freeze([])),
  successes: /* @__PURE__ */ listOf(/* @__PURE__ */ Object.freeze([])),
  props: /* @__PURE__ */ recordOf(/* @__PURE__ */ Object.freeze({})),
  successMessage: undefined,
  failureMessage: undefined,
  status: undefined,
};

export function failedState(errors: readonly unknown[]): State {
  return { ...EMPTY, isOk: false, firstError: errors[0], errors: listOf(errors) };
}

/** Merges two states. The merged state holds `value` if both succeeded. */
export function combine(earlier: State, later: State, value: unknown): State {
  const isOk = earlier.isOk && later.isOk;
  return {
    isOk,
    value: isOk ? value : undefined,
    firstError: (earlier.isOk ? later : earlier).firstError,
    errors: earlier.errors.concat(later.errors),
    successes: earlier.successes.concat(later.successes),
    props: earlier.props.concat(later.props),
    successMessage: earlier.successMessage ?? later.successMessage,
    failureMessage: earlier.failureMessage ?? later.failureMessage,
    status: statusFor(isOk, later) ?? statusFor(isOk, earlier),
  };
}

/** Returns a state's status, unless a failure would inherit a success status such as 201. */
function statusFor(isOk: boolean, { isOk: wasOk, status }: State): number | undefined {
  return wasOk && !isOk && status !== undefined && status < 400 ? undefined : status;
}
