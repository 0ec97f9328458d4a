import { binaryForm, builtInForm } from '../support/built-in-form.js';
import { isError } from '../support/is-error.js';
import { isRecord } from '../support/is-record.js';
import { kindOf } from '../support/kind.js';
import { bigintText, CIRCULAR, TOO_DEEP, UNREADABLE } from '../support/placeholders.js';

/** Well within the depth at which `JSON.stringify` overflows the stack. */
const MAX_DEPTH = 256;

/** The budget for writing values a second time: its initial size, and what each new value adds. */
const INITIAL_BUDGET = 1000;
const BUDGET_PER_VALUE = 16;

/** This many characters of a string or a key cost as much as one value. */
const CHARACTERS_PER_VALUE = 32;

/** The property name or array index under which a value is written. */
export type Key = string | number;

/** Decides how much of each error a `Walk` writes. */
export interface Policy {
  /** Returns the fields or items to write in place of an object, or `undefined` to write it as usual. */
  select(object: object, key: Key): object | undefined;
  /** Is called with each error and the JSON that was written for it. */
  onWritten?(error: Error, json: Record<string, unknown>): void;
}

/** Writes errors and their contents as JSON data, whose size is linear in the distinct objects. */
export class Walk {
  private readonly ancestors: object[] = [];
  private readonly visited = new Set<object>();
  private readonly outputs = new Set<unknown>();
  private budget = INITIAL_BUDGET;
  /** Outside every error, inside an error, or inside an object that was written before. */
  private position: 'outside' | 'inside' | 'repeat' = 'outside';

  constructor(private readonly policy: Policy) {}

  /** Rewrites a success's value if it is an error or an array. Other data is returned unread. */
  writeSuccess(value: unknown, key: Key): unknown {
    if (this.position !== 'outside' || isError(value)) return this.write(value, key);
    if (typeof value !== 'object' || !value) return primitiveToJson(value);
    if (!Array.isArray(value)) return hasToJson(value) ? value.toJSON(String(key)) : value;
    return (
      this.cutOff(value) ??
      this.descend(value, () => value.map((item, index) => this.writeSuccess(item, index)))
    );
  }

  /** Writes one of several unrelated errors, each of which adds the initial budget. */
  writeNext(error: object, key: Key): unknown {
    this.budget += INITIAL_BUDGET;
    return this.write(error, key);
  }

  /** Writes an error, or any value inside an error. It never throws. */
  write(value: unknown, key: Key): unknown {
    // A program that defines `BigInt.prototype.toJSON` has chosen its own format.
    const isBigint = typeof value === 'bigint' && !('toJSON' in BigInt.prototype);
    const json = isBigint ? bigintText(value) : primitiveToJson(value);
    this.charge(json, key);
    // A `toJSON` method may return what it has just had this walk write.
    if (typeof value !== 'object' || !value || this.outputs.has(value)) return json;
    if (this.budget < 0 && this.visited.has(value)) return this.cutOff(value) ?? '[Repeated]';
    try {
      return this.cutOff(value) ?? this.enter(value, () => this.writeObject(value, key));
    } catch {
      // A `toJSON` method or a proxy threw, which must not hide the failure that is being written.
      return UNREADABLE;
    }
  }

  /** Writes `fields` as the contents of `owner`, without calling the owner's `toJSON`. */
  writeAs(owner: object, fields: object): unknown {
    return this.enter(owner, () => this.writeMembers(fields));
  }

  private writeObject(object: object, key: Key): unknown {
    const selected = this.policy.select(object, key);
    if (selected) return this.writeMembers(selected);
    // This comes before `toJSON`, because a Buffer's method lists every byte.
    const binary = binaryForm(object);
    if (binary) return binary;

    // Their `toJSON` would write an object payload by the stored policy, whichever this walk has.
    const kind = kindOf(object);
    if (kind === 'Result' || kind === 'Maybe') {
      const { isErr, error, value } = readFields(object, ['isErr', 'error', 'value']);
      const payload = isErr ? error : value;
      if (typeof payload === 'object' && kind === 'Maybe') return this.write(payload, key);
      const side = isErr ? 'err' : 'ok';
      if (typeof payload === 'object') return { [side]: this.write(payload, side) ?? null };
    }
    if (hasToJson(object)) {
      const json = object.toJSON(String(key));
      // A method that returns its receiver, or a copy of it, must not be called again.
      if (!isRecord(json) || json.toJSON !== object.toJSON) return this.write(json, key);
      return this.writeMembers(this.policy.select(json, key) ?? json);
    }
    const form = Array.isArray(object) ? undefined : builtInForm(object);
    return form === undefined ? this.writeMembers(object) : this.write(form, key);
  }

  private writeMembers(owner: object): object {
    if (Array.isArray(owner)) return owner.map((item, index) => this.write(item, index));
    return Object.fromEntries(
      Object.entries(readFields(owner))
        .map(([key, field]): [string, unknown] => [key, this.write(field, key)])
        .filter(([, json]) => json !== undefined),
    );
  }

  /** A new value adds to the budget, and a repeated value takes from it. */
  private charge(value: unknown, key: Key): void {
    const size = 1 + (lengthOf(key) + lengthOf(value)) / CHARACTERS_PER_VALUE;
    this.budget += this.position === 'repeat' ? -size : size * BUDGET_PER_VALUE;
  }

  /** Returns the placeholder for an object that contains itself or is nested too deeply. */
  private cutOff(object: object): string | undefined {
    if (this.ancestors.includes(object)) return CIRCULAR;
    return this.ancestors.length >= MAX_DEPTH ? TOO_DEEP : undefined;
  }

  private enter(owner: object, write: () => unknown): unknown {
    // A fault is entered by its parent, and then again by its own `toJSON`.
    const json =
      this.ancestors.at(-1) === owner
        ? write()
        : this.descend(owner, () => {
            if (this.position !== 'repeat')
              this.position = this.visited.has(owner) ? 'repeat' : 'inside';
            this.visited.add(owner);
            return write();
          });
    this.outputs.add(json);
    if (isError(owner) && isRecord(json)) this.policy.onWritten?.(owner, json);
    return json;
  }

  private descend(owner: object, write: () => unknown): unknown {
    const { position } = this;
    this.ancestors.push(owner);
    try {
      return write();
    } finally {
      this.position = position;
      this.ancestors.pop();
    }
  }
}

/** Returns a shallow copy of the fields, with a placeholder for each getter that throws. */
export function readFields(owner: object, keys = Object.keys(owner)): Record<string, unknown> {
  return Object.fromEntries(
    keys.map((key) => {
      try {
        return [key, Reflect.get(owner, key)];
      } catch {
        return [key, UNREADABLE];
      }
    }),
  );
}

export function hasToJson(object: {
  toJSON?: unknown;
}): object is { toJSON: (key: string) => unknown } {
  return typeof object.toJSON === 'function';
}

/** `JSON.stringify` would drop a symbol together with its key, and call a function named `toJSON`. */
function primitiveToJson(value: unknown): unknown {
  if (typeof value === 'symbol') return String(value);
  return typeof value === 'function' ? undefined : value;
}

function lengthOf(value: unknown): number {
  return typeof value === 'string' ? value.length : 0;
}
