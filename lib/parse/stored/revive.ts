import { Result } from '../../core/index.js';
import { ParseError } from '../../faults/index.js';
import { extraFieldsOf } from '../../faults/internal.js';
import { defineField } from '../../support/define-field.js';
import { defineHidden } from '../../support/define-hidden.js';
import { isError } from '../../support/is-error.js';
import { kindOf } from '../../support/kind.js';
import { isCategory, type FaultClasses } from './fault-classes.js';
import { applySchema, fillFault } from './fault-fields.js';
import { aggregateError, copyError, nativeError } from './native-errors.js';
import { isPlainObject, type Fields } from './records.js';

/** Twice what `toJSON` nests, and well inside the call stack. */
const MAX_DEPTH = 512;

/** `marked` errors have a `$type`; `cloned` faults may have lost it, and go by their shape. */
type Form = 'marked' | 'cloned';

/** Brings back the errors in a payload, in the places where `toJSON` rewrites them. */
export function revive(
  payload: unknown,
  form: Form,
  classes: FaultClasses,
): Result<unknown, ParseError> {
  const reviver = new Reviver(form, classes);
  const revived = reviver.visit(payload, 0, false);
  return reviver.failure ? Result.err(reviver.failure) : Result.ok(revived);
}

class Reviver {
  /** Why the payload cannot be read. Once it is set, nothing more is visited. */
  failure: ParseError | undefined;
  /** What each object became. Cloned data may be circular, or hold one object many times. */
  private readonly revived = new Map<object, unknown>();

  constructor(
    private readonly form: Form,
    private readonly classes: FaultClasses,
  ) {}

  visit(value: unknown, depth: number, isInsideError: boolean): unknown {
    if (typeof value !== 'object' || !value || kindOf(value)) return value;
    if (this.revived.has(value)) return this.revived.get(value);
    if (depth >= MAX_DEPTH) {
      this.failure ??= new ParseError(`The payload is nested more than ${MAX_DEPTH} levels deep`);
    }
    if (this.failure) return value;

    if (Array.isArray(value)) {
      return this.container(value, value.slice(), depth + 1, isInsideError);
    }
    if (isError(value)) return this.liveError(value, depth + 1);
    if (!isPlainObject(value)) return value;
    return (
      this.fault(value, depth + 1) ??
      this.storedError(value, depth + 1) ??
      (isInsideError ? this.container(value, { ...value }, depth + 1, true) : value)
    );
  }

  /** The copy with its errors revived, or the original when it holds none. */
  private container(original: object, copy: object, depth: number, isInsideError: boolean): object {
    this.revived.set(original, copy);
    let kept = original;
    for (const key of Object.keys(original)) {
      const item: unknown = Reflect.get(original, key);
      const revived = this.visit(item, depth, isInsideError);
      if (Object.is(revived, item)) continue;
      defineField(copy, key, revived);
      kept = copy;
    }
    return this.remember(original, kept);
  }

  private fault(stored: Fields, depth: number): Error | undefined {
    const { $type, code, category, message } = stored;
    const isClone = this.form === 'cloned' && $type === undefined && isCategory(category);
    if ($type !== 'Fault' && !isClone) return undefined;
    if (typeof code !== 'string' || typeof message !== 'string') return undefined;

    const fault = this.remember(stored, this.classes.blank(code, category));
    fillFault(fault, stored, (field) => this.visit(field, depth, true));
    this.failure ??= applySchema(fault);
    return fault;
  }

  private storedError(stored: Fields, depth: number): Error | undefined {
    const { $type, name, message, code, cause, errors } = stored;
    if ($type !== 'Error' || typeof name !== 'string' || typeof message !== 'string') {
      return undefined;
    }
    const hasMembers = Array.isArray(errors);
    const error = this.remember(stored, (hasMembers ? aggregateError : nativeError)(name, message));
    if (hasMembers) defineHidden(error, { errors: this.visit(errors, depth, true) });
    if (code !== undefined) defineField(error, 'code', this.visit(code, depth, true));
    if (cause !== undefined) defineHidden(error, { cause: this.visit(cause, depth, true) });
    // A field must not hide a method, such as `toString`.
    for (const [key, field] of Object.entries(extraFieldsOf(stored)))
      if (!(key in error)) defineField(error, key, field);
    return error;
  }

  /** A native error survives `structuredClone`, but a fault among its causes does not. */
  private liveError(error: Error, depth: number): Error {
    if (this.form !== 'cloned' || typeof error.cause !== 'object') return error;
    const copy = this.remember(error, copyError(error));
    const cause = this.visit(error.cause, depth, true);
    defineHidden(copy, { cause });
    return this.remember(error, cause === error.cause ? error : copy);
  }

  private remember<Revived>(original: object, revived: Revived): Revived {
    this.revived.set(original, revived);
    return revived;
  }
}
