import type { Uninferred } from '../support/uninferred.js';
import type { FaultCategory } from './category.js';
import type { DefinedFault, FaultClass, FaultDefinition, PublishedFault } from './fault-types.js';
import type { Fault } from './fault.js';
import type {
  IfPublishable,
  SchemaArguments,
  SchemaFault,
  SchemaFaultDefinition,
  SchemaFaultOptions,
  WithSchema,
} from './schema-types.js';

/** The key of a brand that only the compiler sees. */
declare const FAMILIES: unique symbol;

/** Tells the compiler that a fault belongs to the family with this code. */
export interface OfFamily<Code extends string> {
  /** This member exists only in the types. */
  readonly [FAMILIES]: Record<Code, true>;
}

/** A fault that inherits from `Parent`. Where the parent's code is any string, it is a `Parent` too. */
export type FamilyMember<
  Parent extends Fault,
  Code extends string,
  Category extends FaultCategory,
> = (DefinedFault<Code, Category> extends Pick<Parent, 'code' | 'category'>
  ? Parent
  : Omit<Parent, keyof Fault> & OfFamily<Parent['code']>) &
  DefinedFault<Code, Category>;

/** The base class that a fault class's `define` returns. It has the parent's constructor. */
export interface FamilyClass<
  Arguments extends unknown[],
  Instance extends Fault,
  IsPublished = false,
> extends Pick<FaultClass<Instance['code']>, 'code' | 'define' | 'is'> {
  /** Creates a fault. */
  new (...args: Arguments): Instance;
  /** Whether the fields that a subclass adds are published. */
  readonly isPublished: IsPublished;
  /** The prototype of this class's faults. */
  readonly prototype: Instance;
}

// A fault class may have a static of its own under a name that it inherits from us, such as
// `static define(id: number)`. The compiler requires that static to fit the one it hides, but
// checks an overloaded method with its type parameters replaced by `any`. So the method has two
// overloads, and `| Erased` makes each of their types `any` for that check. In a call it is `never`.
/** A fault class's `define`. */
export type DefineMember = {
  /**
   * Makes the base class for a member with fields of its own. If the family has fields, the
   * member's schema must include them.
   */
  <
    Parent extends Fault,
    const Code extends string,
    Fields extends object,
    Options,
    Category extends FaultCategory = Parent['category'],
    Erased extends never = never,
  >(
    this:
      | (abstract new (message: string, options?: Options) => Parent)
      | (abstract new (
          fields: Uninferred<Fields>,
          options?: Options,
        ) => Parent & WithSchema<unknown>),
    code: Code,
    definition: SchemaFaultDefinition<Category, Fields> | Erased,
  ):
    | IfPublishable<
        Fields,
        FamilyClass<
          SchemaArguments<Fields, Options & SchemaFaultOptions>,
          FamilyMember<Parent, Code, Category> & SchemaFault<Code, Category, Fields>,
          true
        >
      >
    | Erased;
  /** Makes the base class for a member. What the definition leaves out is inherited. */
  <
    Arguments extends unknown[],
    Parent extends Fault,
    const Code extends string,
    Category extends FaultCategory = Parent['category'],
    IsPublished extends boolean = Parent extends PublishedFault<string> ? true : false,
    Erased extends never = never,
  >(
    this: abstract new (...args: Arguments) => Parent,
    code: Code,
    definition?: MemberDefinition<Parent, Category, IsPublished> | Erased,
  ): MemberClass<Arguments, Parent, Code, Category, IsPublished> | Erased;
};

/** The settings that a member of a family may override. */
export type MemberDefinition<
  Parent,
  Category extends FaultCategory,
  IsPublished,
> = FaultDefinition<Category> & {
  readonly publish?: IsPublished;
  /** A definition with `fields` takes the other overload. */
  readonly fields?: undefined;
  /** Returns the message, in a family that has `fields`. */
  readonly message?: Parent extends WithSchema<infer Fields> ? (fields: Fields) => string : never;
};

/** The base class of a member of the family of `Parent`. */
export type MemberClass<
  Arguments extends unknown[],
  Parent extends Fault,
  Code extends string,
  Category extends FaultCategory,
  IsPublished,
> = FamilyClass<
  Arguments,
  FamilyMember<Parent, Code, Category> & Publishing<IsPublished, Code, Category>,
  IsPublished
>;

/** The type that `publish` adds to a fault's type. */
export type Publishing<
  IsPublished,
  Code extends string,
  Category extends FaultCategory,
> = IsPublished extends true ? PublishedFault<Code, Category> : unknown;

/** The brand of the members of the family of `Parent`. */
export type FamilyOf<Parent> = Parent extends Fault ? OfFamily<Parent['code']> : never;

/** Narrows a union to `Parent` and the members of its family. */
export type MembersIn<Value, Parent> = Value extends Parent | FamilyOf<Parent>
  ? Value
  : Parent extends Value
    ? Value & Parent
    : never;

/** `unknown` if the union is known to have members of the family of `Parent`; else `never`. */
export type WithMembers<Value, Parent> = unknown extends Value
  ? never
  : [Extract<Value, FamilyOf<Parent>>] extends [never]
    ? never
    : unknown;
