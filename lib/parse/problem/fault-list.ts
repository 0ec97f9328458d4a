import type {
  Fault,
  OfFamily,
  RateLimitError,
  ValidationError,
  WithSchema,
} from '../../faults/index.js';
import type { RevivableFault } from '../stored/fault-classes.js';

/** The members of a built-in fault, or of one of its family, that a problem carries without `publish`. */
export type CarriedBy<Instance> = Instance extends ValidationError | OfFamily<'Validation'>
  ? keyof ValidationError
  : Instance extends RateLimitError | OfFamily<'RateLimit'>
    ? keyof RateLimitError
    : keyof Fault;

/** The names of the fields that a class adds. */
export type AddedNames<Instance> = {
  [Name in keyof Instance]-?: Instance[Name] extends (...parameters: never) => unknown
    ? never
    : Name;
}[Exclude<
  keyof Instance,
  CarriedBy<Instance> | keyof OfFamily<string> | keyof WithSchema<unknown>
>];

/** A type with `never` for each part that JSON changes or drops, such as a `Date`'s methods. */
export type JsonPart<Value> = Value extends bigint | symbol | ((...parameters: never) => unknown)
  ? never
  : Value extends readonly (infer Item)[]
    ? readonly JsonPart<Item>[]
    : Value extends string | number | boolean
      ? Value
      : Value extends object
        ? { [Name in keyof Value]: JsonPart<Value[Name]> }
        : Value;

/** Those of the names whose fields are not JSON. */
export type NotJson<Instance, Name> = Name extends keyof Instance & string
  ? Instance[Name] extends JsonPart<Instance[Name]>
    ? never
    : Name
  : never;

/** Those of the names whose fields are never `undefined`. */
export type AlwaysSet<Instance, Name> = Name extends keyof Instance
  ? undefined extends Instance[Name]
    ? never
    : Name
  : never;

/** Why a class cannot be read from a problem, or `never` if it can. */
export type Objection<
  Class extends RevivableFault,
  Instance = Class['prototype'],
  Names = AddedNames<Instance>,
> = string extends Class['code']
  ? 'The compiler must know each class: write the list in place, or without a type annotation'
  : Instance extends WithSchema<infer Fields>
    ? | `The field ${Exclude<Names, keyof Fields> & string} of ${Class['code']} would not arrive: add it to the schema`
      | `The field ${NotJson<Instance, Names>} of ${Class['code']} would not arrive: it is not JSON`
    : Class extends { readonly isPublished: true }
      ? [AlwaysSet<Instance, Names>] extends [never]
        ? `${Class['code']} has publish: true, and so needs a field that is always set`
        : `The field ${NotJson<Instance, Names>} of ${Class['code']} would not arrive: it is not JSON`
      : `The field ${Names & string} of ${Class['code']} would not arrive: define the class with publish: true`;

/** The class, or in its place what speaks against it, which the compiler then prints. */
export type Readable<Class> = Class extends RevivableFault
  ? [Objection<Class>] extends [never]
    ? Class
    : Objection<Class>
  : never;

/** Classes whose faults can be read from a problem. */
export type FaultList<Class> = readonly Readable<Class>[];

/**
 * The faults of the classes in a `FaultList`. It is a look-up so that the compiler reads it as
 * `never` while `Class` is generic, as it is in a wrapper around a client that lists no faults.
 */
export type FaultOf<Class extends RevivableFault> = {
  known: Class['prototype'];
  unknown: never;
}[Class extends unknown ? (string extends Class['code'] ? 'unknown' : 'known') : never];
