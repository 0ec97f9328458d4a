import type { FaultCategory } from './category.js';
import type { DefinedFault, FaultClass, FaultDefinition, PublishedFault } from './fault-types.js';
import type { Fault } from './fault.js';

/** The key of a brand that only the compiler sees. */
declare const FAMILIES: unique symbol;

/** Tells the compiler that a fault is of the family with this code. */
export interface OfFamily<Code extends string> {
  /** For the compiler alone. */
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

/** A fault class's `define`. What the definition leaves out is inherited. */
export type DefineMember = <
  Arguments extends unknown[],
  Parent extends Fault,
  const Code extends string,
  Category extends FaultCategory = Parent['category'],
  IsPublished extends boolean = Parent extends PublishedFault<string> ? true : false,
>(
  this: abstract new (...args: Arguments) => Parent,
  code: Code,
  definition?: FaultDefinition<Category> & { readonly publish?: IsPublished },
) => FamilyClass<
  Arguments,
  FamilyMember<Parent, Code, Category> & Publishing<IsPublished, Code, Category>,
  IsPublished
>;

/** What `publish` adds to a fault's type. */
export type Publishing<
  IsPublished,
  Code extends string,
  Category extends FaultCategory,
> = IsPublished extends true ? PublishedFault<Code, Category> : unknown;

/** What marks the members of the family of `Parent`. */
export type FamilyOf<Parent> = Parent extends Fault ? OfFamily<Parent['code']> : never;

/** What is left of a union when it is known to be a `Parent` or of its family. */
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
