import { Maybe } from '../core/index.js';
import { describe } from '../faults/internal.js';
import { lookUp } from './text.js';

/**
 * A base class for enums whose members have an id, a display name and behaviour of their own.
 *
 * @example
 * ```ts
 * class Card extends Enumeration {
 *   static readonly Debit = new Card(1, 'Debit card');
 *   static readonly Credit = new Card(2, 'Credit card');
 * }
 * Card.fromId(2); // Some(Card.Credit)
 * ```
 */
export abstract class Enumeration<Id extends number | string = number> {
  /** Creates a member, to be kept in a static field of its class. */
  protected constructor(
    /** What identifies the member in stored data. */
    readonly id: Id,
    /** What people call the member. */
    readonly name: string,
  ) {}

  /** The members, in the order of their declaration. */
  static all<Member extends Enumeration<number | string>>(this: {
    readonly prototype: Member;
  }): Member[] {
    return membersOf(this);
  }

  /** The member with this id. */
  static fromId<Member extends Enumeration<number | string>>(
    this: { readonly prototype: Member },
    id: Member['id'] | null | undefined,
  ): Maybe<Member> {
    const found = membersOf(this).find((member) => member.id === id);
    return found ? Maybe.some<Member>(found) : Maybe.none();
  }

  /** The member with this display name, in any letter case. */
  static fromName<Member extends Enumeration<number | string>>(
    this: { readonly prototype: Member },
    name: string | null | undefined,
  ): Maybe<Member> {
    const names = membersOf(this).map((member) => [member.name, member] as const);
    return lookUp(names, name);
  }

  /** The display name. */
  toString(): string {
    return this.name;
  }
}

/** Not cached, because a static initialiser may ask before the later members exist. */
function membersOf<Member extends Enumeration<number | string>>(owner: {
  readonly prototype: Member;
}): Member[] {
  const isMember = (field: unknown): field is Member =>
    field instanceof Enumeration && Object.prototype.isPrototypeOf.call(owner.prototype, field);
  const members = new Map<Member['id'], Member>();
  for (const member of Object.values(owner).filter(isMember)) {
    const earlier = members.get(member.id) ?? member;
    if (earlier !== member) {
      throw new TypeError(`${earlier.name} and ${member.name} share the id ${describe(member.id)}`);
    }
    members.set(member.id, member);
  }
  return [...members.values()];
}
