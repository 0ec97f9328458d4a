import { defineHidden } from '../support/define-hidden.js';
import { KIND, kindOf } from '../support/kind.js';
import { propertyOf } from '../support/property.js';
import type { PlainObject } from '../support/records.js';
import { settings } from '../support/settings.js';
import type { Uninferred } from '../support/uninferred.js';
import { withoutUndefined } from '../support/without-undefined.js';
import type { FaultCategory } from './category.js';
import type {
  DefinedFault,
  FaultClass,
  FaultDefinition,
  FaultJson,
  FaultMeta,
  FaultOptions,
  OneOffOptions,
  PublishedFaultClass,
} from './fault-types.js';
import type { IfPublishable, SchemaFaultClass, SchemaFaultDefinition } from './schema-types.js';
import { schemaOf, subclassOf, type FieldsDefinition } from './schema.js';
import { captureStack, hasOrigin } from './stacks.js';
import { faultToJson } from './to-json.js';

/* eslint-disable no-prototype-builtins -- it is only called on prototypes that descend from Error's */

/** The statics that `define` puts on a class, for its constructor to read. */
interface Defined {
  readonly code: string;
  readonly category: FaultCategory;
  readonly capturesStack: boolean;
  readonly isPublished?: boolean;
}

/**
 * A structured error with a literal `code`. It is an `Error`, but captures no stack by default.
 *
 * @example
 * ```ts
 * class UserNotFound extends Fault.define('UserNotFound', { category: 'notFound' }) {}
 * const fault = new UserNotFound('No such user', { meta: { id: 7 } });
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `toString` is inherited
export abstract class Fault implements Error {
  /** What went wrong, for programs to match on. */
  readonly code: string;
  /** The broad kind of the fault. */
  readonly category: FaultCategory;
  /** What went wrong, for people. */
  readonly message: string;
  /** A longer explanation, safe to show to the caller. */
  declare readonly detail?: string;
  /** Structured data for logs; empty when none was given. */
  declare readonly meta: FaultMeta;
  /** The error or value that caused this fault. */
  declare readonly cause?: unknown;
  /** The name that the fault is printed under. */
  declare name: string;
  /** The HTTP status that its class was defined with, if any. */
  declare readonly httpStatus?: number;
  /** Whether its class was defined to show the message under a 5xx status. */
  declare readonly expose?: boolean;

  /** Creates a fault; the message defaults to its code. */
  constructor(message?: string, options?: FaultOptions<PlainObject>) {
    // Cast: every concrete class descends from one that `define` made.
    const defined = new.target as typeof Fault & Defined;
    this.code = defined.code;
    this.category = defined.category;
    this.message = message ?? defined.code;
    // An omitted option adds no field, so that a fault prints and compares without blanks.
    if (options?.detail !== undefined) this.detail = options.detail;
    if (options?.meta !== undefined) this.meta = options.meta;
    if (options?.cause !== undefined) this.cause = options.cause;
    if (defined.capturesStack || settings.captureStacks) captureStack(this, defined);
  }

  /**
   * Makes the base class for faults whose fields a schema describes. The fields are sent to the
   * client with the problem, and are checked against the schema when a fault is read.
   *
   * @example
   * ```ts
   * class SeatsTaken extends Fault.define('SeatsTaken', {
   *   category: 'conflict',
   *   fields: z.object({ seats: z.array(z.string()) }),
   *   message: ({ seats }) => `Already taken: ${seats.join(', ')}`,
   * }) {}
   * const fault = new SeatsTaken({ seats: ['A1'] });
   * ```
   */
  static define<
    const Code extends string,
    Fields extends object,
    Category extends FaultCategory = 'general',
  >(
    code: Code,
    definition: SchemaFaultDefinition<Category, Fields>,
  ): IfPublishable<Fields, SchemaFaultClass<Code, Category, Fields>>;
  /** Makes the base class for faults whose added fields go to the client with their problem. */
  static define<const Code extends string, Category extends FaultCategory = 'general'>(
    code: Code,
    definition: FaultDefinition<Category> & { readonly publish: true },
  ): PublishedFaultClass<Code, Category>;
  /** Makes the base class for faults with the given code. */
  static define<const Code extends string, Category extends FaultCategory = 'general'>(
    code: Code,
    definition?: FaultDefinition<Category>,
  ): FaultClass<Code, Category>;
  static define(code: string, definition: FaultDefinition & FieldsDefinition = {}): unknown {
    // Cast: the receiver is the family, unless the function was taken off its class.
    const parent = (isFaultClass(this) ? this : Fault) as typeof Fault & Partial<Defined>;
    const {
      category = parent.category ?? 'general',
      stack = category === parent.category ? parent.capturesStack : category === 'internal',
      // A status that was meant for another category is not inherited.
      httpStatus = category === parent.category ? parent.prototype.httpStatus : undefined,
      expose = parent.prototype.expose,
      publish = parent.isPublished,
    } = definition;
    const base = subclassOf(parent, definition);
    const isPublished = schemaOf(base) ? true : publish;
    defineHidden(base, { name: code, code, category, capturesStack: stack, isPublished });
    defineHidden(base.prototype, { name: code, httpStatus, expose });
    return base;
  }

  /**
   * Makes a one-off fault, without a class.
   *
   * @example
   * ```ts
   * Fault.of('SoldOut', 'None left', { category: 'conflict', httpStatus: 410 });
   * ```
   */
  static of<
    const Code extends string,
    Category extends FaultCategory = 'general',
    Erased extends never = never,
  >(
    this: void,
    code: Code,
    message: string | Erased,
    options: OneOffOptions<Category> | undefined | Erased,
  ): DefinedFault<Code, Uninferred<Category>> | Erased;
  // The overloads and `Erased` let a subclass have a `static of` of its own: see `DefineMember`.
  /** Makes a one-off fault, without a class. */
  static of<
    const Code extends string,
    Category extends FaultCategory = 'general',
    Erased extends never = never,
  >(
    this: void,
    code: Code,
    message: string | Erased,
    options?: OneOffOptions<Category> | Erased,
  ): DefinedFault<Code, Uninferred<Category>> | Erased;
  static of(this: void, code: string, message: string, options?: OneOffOptions): Fault {
    const {
      category = 'general',
      stack = category === 'internal',
      httpStatus,
      expose,
    } = options ?? {};
    const fault = new OneOff(message, options);
    // These are own fields, so that copies and the stored form keep them.
    Object.assign(fault, withoutUndefined({ code, category, httpStatus, expose }));
    if (stack || settings.captureStacks) captureStack(fault, Fault.of);
    return fault;
  }

  /** Whether a value is a fault of this class. */
  static is<Instance>(this: { readonly prototype: Instance }, value: unknown): value is Instance {
    // Cast: a static method's receiver is a class.
    return value instanceof (this as unknown as typeof Fault);
  }

  /** Recognises this copy's faults by class, and those of another copy of the package by code. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (kindOf(value) !== 'Fault') return false;
    // Cast: the brand says that it is a fault.
    const fault = value as Fault;

    return Fault.prototype.isPrototypeOf(fault)
      ? this.prototype.isPrototypeOf(fault)
      : !('code' in this) || this.code === fault.code || inherits(fault.constructor, this.code);
  }

  /** The captured stack, or only its first line when none was captured. */
  get stack(): string {
    return String(this);
  }

  set stack(stack: string) {
    defineHidden(this, { stack });
  }

  /** Returns the chain of causes, nearest first. A circular chain ends before it repeats. */
  causes(): unknown[] {
    const chain = new Set<unknown>([this]);
    let cause = this.cause;
    while (cause !== undefined && !chain.has(cause)) {
      chain.add(cause);
      cause = propertyOf(cause, 'cause');
    }
    return [...chain].slice(1);
  }

  /** Returns a copy with more `meta`; the new keys win. */
  withMeta(meta: FaultMeta | PlainObject): this {
    // eslint-disable-next-line @typescript-eslint/no-misused-spread -- `PlainObject` names the iterator only to forbid it
    return copy(this, { meta: { ...this.meta, ...meta } });
  }

  /** Returns a copy with the given cause. */
  causedBy(cause: unknown): this {
    return copy(this, { cause });
  }

  /** Returns a copy whose message reads `text: message`. */
  withContext(text: string): this {
    return copy(this, { message: `${text}: ${this.message}` });
  }

  /** Returns the fault's own fields and its cause chain as plain data, without stacks. */
  toJSON(): FaultJson {
    // Cast: code, category and message are among the own fields.
    return faultToJson(this) as FaultJson;
  }
}

// `toString` must be `Error.prototype.toString` itself. Node reports a rejection that has no own `stack` through V8,
// which prints the name and message of an object with that method, and of others "[object Object]".
/** A structured error with a literal `code`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `toString` is inherited
export interface Fault {
  /** The name and the message. */
  toString(): string;
}

// `extends Error` would capture a stack for every fault, at a hundred times the cost.
Object.setPrototypeOf(Fault.prototype, Error.prototype);
defineHidden(Fault.prototype, { [KIND]: 'Fault', meta: Object.freeze({}) });

/** The class of all one-off faults, each of which is named by its code. */
class OneOff extends Fault {
  // @ts-expect-error -- the compiler takes `name` for a field of `Fault`, but at run time it is not
  override get name(): string {
    return this.code;
  }

  override set name(name: string) {
    defineHidden(this, { name });
  }
}

function isFaultClass(value: unknown): boolean {
  return typeof value === 'function' && Fault.isPrototypeOf(value);
}

/** Whether a class, or a family that it is a member of, has this code. */
function inherits(faultClass: object | null, code: unknown): boolean {
  if (!faultClass || !('code' in faultClass)) return false;
  return faultClass.code === code || inherits(Reflect.getPrototypeOf(faultClass), code);
}

/** Copies without calling the constructor, whose parameters a subclass may have changed. */
function copy<Copied extends Fault>(fault: Copied, changes: Partial<Fault>): Copied {
  // Cast: an object with the same prototype and fields is of the same class.
  const copied = Object.create(Object.getPrototypeOf(fault) as object) as Copied;
  Object.assign(copied, fault, changes);
  if (hasOrigin(fault)) {
    copied.stack = fault.stack.replace(String(fault), () => String(copied));
  }
  return copied;
}
