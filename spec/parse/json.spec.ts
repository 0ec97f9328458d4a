import { describe, expect, it } from '@jest/globals';
import { Maybe, ParseError, Result, ValidationError } from 'twotrack';
import { parseJson, prop } from 'twotrack/parse';
import { z } from 'zod';

describe('parseJson', () => {
  const text = '{\r\n"name": "Zoë 🎉"\r\n}\r\n';
  const marked = `\uFEFF${text}`;

  it.each<[string, string | Uint8Array]>([
    ['text', text],
    ['text with a BOM', marked],
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(marked)],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16LE with a BOM', Buffer.from(marked, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
    ['UTF-16BE with a BOM', Buffer.from(marked, 'utf16le').swap16()],
  ])('reads %s', (_name, input) => {
    expect(parseJson(input)).toEqual(Result.ok({ name: 'Zoë 🎉' }));
  });

  it.each<[string, unknown]>([
    ['position 7', '{"a":1,}'],
    ['the text is empty', ' \n'],
    ['the text is empty', new Uint8Array()],
    ['not UTF-8', Buffer.from('"Zoë"', 'latin1')],
    ['looks like UTF-16', Buffer.from(marked, 'utf16le').toString()],
    ['expected text', null],
  ])('names the cause: %s', (reason, input) => {
    const error = parseJson(input as string).unwrapErr();
    expect(error).toBeInstanceOf(ParseError);
    expect(error.message).toContain(reason);
  });

  it('tells broken JSON from invalid data', () => {
    const schema = z.object({ id: z.coerce.number() });
    expect(parseJson('{"id":"7"}', schema)).toEqual(Result.ok({ id: 7 }));
    expect(parseJson('{"id":"x"}', schema).unwrapErr()).toBeInstanceOf(ValidationError);
    expect(parseJson('{"id"', schema).unwrapErr()).toBeInstanceOf(ParseError);
  });
});

describe('prop', () => {
  it('reads own properties, falsy ones too', () => {
    expect([prop({ a: 0 }, 'a'), prop([''], 0)]).toEqual([Maybe.some(0), Maybe.some('')]);
    expect(prop(JSON.parse('{"__proto__":1}'), '__proto__')).toEqual(Maybe.some(1));
  });

  it.each([
    [{}, 'toString'],
    [{}, '__proto__'],
    [{ a: null }, 'a'],
    [null, 'a'],
    [undefined, 'a'],
    ['text', 'length'],
  ])('finds nothing in %j under %s', (json, key) => {
    expect(prop(json, key).isNone).toBe(true);
  });

  it('gives what the schema makes of the property, or None', () => {
    expect(prop({ a: ' x ' }, 'a', z.string().trim())).toEqual(Maybe.some('x'));
    expect(prop({ a: 1 }, 'a', z.string()).isNone).toBe(true);
  });
});
