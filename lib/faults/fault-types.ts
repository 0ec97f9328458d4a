import type { PlainObject } from '../support/records.js';
import type { FaultCategory } from './category.js';
import type { DefineMember, MembersIn, WithMembers } from './family-types.js';
import type { Fault } from './fault.js';
import type { ProblemMembers } from './reserved.js';

/** Structured data about one failure, for logs. */
export type FaultMeta = Readonly<Record<string, unknown>>;

/** The options of a fault. With `PlainObject`, an `interface` fits `meta` too. */
export interface FaultOptions<Meta = never> {
  /** The error or value that caused this fault. */
  readonly cause?: unknown;
  /** A longer explanation, safe to show to the caller. */
  readonly detail?: string | undefined;
  /** Structured data for logs. */
  readonly meta?: FaultMeta | Meta | undefined;
}

/** The settings that all faults of one class share. */
export interface FaultDefinition<Category extends FaultCategory = FaultCategory> {
  /** The broad kind of the fault; `general` by default. */
  readonly category?: Category | undefined;
  /** The HTTP status to respond with, in place of the category's. */
  readonly httpStatus?: number | undefined;
  /** Whether the message may be shown to a client even under a 5xx status. */
  readonly expose?: boolean | undefined;
  /** Whether the fields that a subclass adds go into the problem whenever the message does. */
  readonly publish?: boolean | undefined;
  /** Whether to capture a stack; by default only the `internal` category does. */
  readonly stack?: boolean | undefined;
}

/** The options of a one-off fault, including the settings that a class would otherwise define. */
export type OneOffOptions<Category extends FaultCategory = FaultCategory> =
  FaultOptions<PlainObject> & Omit<FaultDefinition<Category>, 'publish'>;

/** A fault as JSON: the members below, and the fields its subclass added. */
export interface FaultJson extends FaultOptions {
  /** Distinguishes a fault from plain data of the same shape. */
  readonly $type: 'Fault';
  /** The fault's code. */
  readonly code: string;
  /** The fault's category. */
  readonly category: FaultCategory;
  /** The fault's message. */
  readonly message: string;
  /** A field that the subclass added. */
  readonly [field: string]: unknown;
}

/** A fault whose code and category are known to the compiler. */
export interface DefinedFault<
  Code extends string,
  Category extends FaultCategory = FaultCategory,
> extends Fault {
  /** What went wrong, for programs to match on. */
  readonly code: Code;
  /** The broad kind of the fault. */
  readonly category: Category;
}

/** The base class that `Fault.define` returns. */
export interface FaultClass<
  Code extends string = string,
  Category extends FaultCategory = FaultCategory,
> {
  /** Creates a fault; the message defaults to its code. */
  new (message?: string, options?: FaultOptions<PlainObject>): DefinedFault<Code, Category>;
  /** The code of this class's faults. */
  readonly code: Code;
  /** Makes the base class for a member of this class's family, which has a code of its own. */
  readonly define: DefineMember;
  /** Whether a value is a fault of this class, or of a member of its family. */
  is<Instance, Value>(
    this: { readonly prototype: Instance },
    value: Value & WithMembers<Value, Instance>,
  ): value is MembersIn<Value, Instance> & WithMembers<Value, Instance>;
  /** Whether a value is a fault of this class. */
  is<Instance>(this: { readonly prototype: Instance }, value: unknown): value is Instance;
  /** The prototype of this class's faults. */
  readonly prototype: DefinedFault<Code, Category>;
}

/** A fault whose added fields go into its problem, and so cannot reuse the problem's member names. */
export interface PublishedFault<Code extends string, Category extends FaultCategory = FaultCategory>
  extends DefinedFault<Code, Category>, ProblemMembers {}

/** The base class that `Fault.define` returns under `publish: true`. */
export interface PublishedFaultClass<
  Code extends string = string,
  Category extends FaultCategory = FaultCategory,
> extends Pick<FaultClass<Code, Category>, 'code' | 'define' | 'is'> {
  /** Creates a fault; the message defaults to its code. */
  new (message?: string, options?: FaultOptions<PlainObject>): PublishedFault<Code, Category>;
  /** Says that the fields that a subclass adds are published. */
  readonly isPublished: true;
  /** The prototype of this class's faults. */
  readonly prototype: PublishedFault<Code, Category>;
}
