import type { PlainObject } from '../support/records.js';
import type { StandardSchema } from '../support/standard-schema.js';
import type { Uninferred } from '../support/uninferred.js';
import type { FaultCategory } from './category.js';
import type { FaultClass, FaultDefinition, FaultOptions, PublishedFault } from './fault-types.js';
import type { Fault } from './fault.js';
import type { ProblemMemberName, Unpublishable } from './reserved.js';

/** The key of a brand that only the compiler sees. */
declare const FIELDS: unique symbol;

/** Tells the compiler which of a fault's fields its schema describes. */
export interface WithSchema<Fields> {
  /** This member exists only for the compiler. */
  readonly [FIELDS]: Fields;
}

/** The definition of a fault class whose fields a schema describes. */
export interface SchemaFaultDefinition<Category extends FaultCategory, Fields> extends Omit<
  FaultDefinition<Category>,
  'publish'
> {
  /** A Standard Schema of an object. It types the fields, and checks them when a fault is read. */
  readonly fields: StandardSchema<Fields>;
  /** Returns the message of a fault with these fields. The default message is the code. */
  readonly message?: ((fields: Uninferred<Fields>) => string) | undefined;
  /** The fields of a schema are always published. */
  readonly publish?: true | undefined;
}

/** What a fault with a schema may carry beside its fields. */
export interface SchemaFaultOptions extends FaultOptions<PlainObject> {
  /** The message, in place of the one that the class's definition makes. */
  readonly message?: string | undefined;
}

/** A constructor's arguments. The fields may be left out if none is required. */
export type SchemaArguments<Fields, Options = SchemaFaultOptions> =
  Record<string, never> extends Fields
    ? [fields?: Readonly<Fields>, options?: Options]
    : [fields: Readonly<Fields>, options?: Options];

/** The named fields as a fault has them, without the index signature of an empty or a loose object. */
export type NamedFields<Fields> = {
  readonly [Name in keyof Fields as string extends Name ? never : Name]: Fields[Name];
};

/** `Class`, or a compile error that names each field with a reserved name. */
export type IfPublishable<
  Fields,
  Class,
  Reserved extends string = keyof NamedFields<Fields> & (keyof Fault | ProblemMemberName | '$type'),
> = [Reserved] extends [never] ? Class : Unpublishable<Reserved>;

/** A fault whose fields a schema describes. */
export type SchemaFault<
  Code extends string,
  Category extends FaultCategory,
  Fields,
> = PublishedFault<Code, Category> & WithSchema<NamedFields<Fields>> & NamedFields<Fields>;

/** The base class that `Fault.define` returns for a definition with `fields`. */
export interface SchemaFaultClass<
  Code extends string,
  Category extends FaultCategory,
  Fields,
> extends Pick<FaultClass<Code, Category>, 'code' | 'define' | 'is'> {
  /** Creates a fault with these fields. The schema does not run. */
  new (...args: SchemaArguments<Fields>): SchemaFault<Code, Category, Fields>;
  /** Says that the fields are published. */
  readonly isPublished: true;
  /** The prototype of this class's faults. */
  readonly prototype: SchemaFault<Code, Category, Fields>;
}
