import { expect, it } from '@jest/globals';
import { Enumeration } from 'twotrack/parse';

class Card extends Enumeration {
  static readonly Debit = new Card(0, 'Debit card');
  static readonly Credit = new (class extends Card {})(2, 'Credit card');
  static readonly Default = Card.Debit;
  static readonly limit = 5;
}

class Currency extends Enumeration<string> {
  static readonly Euro = new Currency('EUR', 'Euro');
  static readonly soFar = Currency.all();
  static readonly Yen = new Currency('JPY', 'Yen');
  static readonly card = Card.Debit;
}

it('lists the members of its own class once each, in order', () => {
  expect(Card.all().map(String)).toEqual(['Debit card', 'Credit card']);
  expect(Currency.soFar).toEqual([Currency.Euro]);
  expect(Currency.all()).toEqual([Currency.Euro, Currency.Yen]);
});

it('finds a member by id', () => {
  expect(Card.fromId(0).unwrap()).toBe(Card.Debit);
  expect(Currency.fromId('JPY').unwrap()).toBe(Currency.Yen);
  expect([Card.fromId(1).isNone, Card.fromId(null).isNone]).toEqual([true, true]);
});

it('finds a member by display name', () => {
  expect(Card.fromName(' credit CARD ').unwrap()).toBe(Card.Credit);
  for (const name of ['Credit', 'toString', '', undefined])
    expect(Card.fromName(name).isNone).toBe(true);
});

it('reports two members with one id', () => {
  class Size extends Enumeration {
    static readonly Small = new Size(1, 'Small');
    static readonly Large = new Size(1, 'Large');
  }
  expect(() => Size.fromId(1)).toThrow(new TypeError('Small and Large share the id 1'));
});
