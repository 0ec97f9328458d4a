import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { comment, literal } from '../../../lib/openapi/emit/text.js';
import { generate, json, reference, use } from './project.js';

const pieces = [
  '*/',
  '/',
  '*',
  '"',
  "'",
  '`',
  '${x}',
  '\\',
  '\n',
  '\r',
  '\u2028',
  '\u202e',
  '@ts-ignore',
  '__proto__',
  'throw 1;',
];
const hostileText = fc.array(fc.constantFrom(...pieces)).map((chosen) => chosen.join(''));

test('a literal evaluates to its value', () => {
  const value = fc.oneof(
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.dictionary(hostileText, hostileText),
  );
  const holds = (given: unknown) => {
    expect(runInNewContext(`JSON.stringify(${literal(given)})`)).toBe(JSON.stringify(given));
  };
  fc.assert(fc.property(value, holds), { seed: 6, numRuns: 200 });
});

test('a comment is nothing but a comment', () => {
  const holds = (text: string) => {
    const written = comment(text, [['defaultValue', text]]);
    expect(written.indexOf('*/')).toBe(written.length - 3);
    expect(written).not.toMatch(/[\r\u2028\u202e]|[\s*/]@ts-/);
  };
  fc.assert(fc.property(hostileText, holds), { seed: 6, numRuns: 500 });
});

test("a document's text stays text, wherever it stands", async () => {
  const text = '*/ throw 1; /* "\'`${process.exit(1)}`\\\n\u2028// @ts-expect-error';
  const described = { description: text, title: text };
  const schemas = {
    [text]: { ...described },
    Odd: {
      ...described,
      type: 'object',
      properties: { [text]: { ...described, enum: [text], pattern: text, default: text } },
    },
  };
  const get = {
    ...described,
    operationId: text,
    summary: text,
    tags: [text],
    security: [{ [text]: [] }],
    parameters: [
      { ...described, name: text, in: 'query', explode: false, schema: { type: 'array' } },
    ],
    responses: { 200: json(reference('Odd')), 404: described },
  };
  const parts = {
    info: { ...described, version: text },
    servers: [
      {
        url: 'https://shop.example/{v}',
        variables: { v: { ...described, default: 'v1' }, [text]: { default: text, enum: [text] } },
      },
    ],
    paths: { '/a*/`"\'\n;throw 1': { get } },
    components: {
      schemas,
      securitySchemes: {
        [text]: { ...described, type: 'apiKey', in: 'query', name: `${text}key` },
      },
    },
  };
  const quoted = JSON.stringify(text);
  const program = `
    const fetch = (url: string) => Promise.resolve(Response.json([...new URL(url).searchParams]));
    const [method] = Object.values(createApi({ fetch, auth: { ${quoted}: 'key' } }));
    console.log(JSON.stringify(await method({ query: { ${quoted}: [1, 2] } })));`;
  const output = await use(
    parts,
    `typeOf(any<types.Odd>()).is<{ ${quoted}?: ${quoted} }>();`,
    program,
  );
  expect(output).toBe(
    `${JSON.stringify({
      ok: [
        [text, '1,2'],
        [`${text}key`, 'key'],
      ],
    })}\n`,
  );
});

test('descriptions become TSDoc, and the output is the same each time', () => {
  const name = { type: 'string', description: 'Its name.', default: 'Rex', deprecated: true };
  const parts = {
    components: { schemas: { Pet: { description: 'An animal.', properties: { name } } } },
  };
  expect(generate(parts)).toEqual(generate(parts));
  expect(generate(parts).get('schemas.ts')).toBe(`/** An animal. */
export type Pet = {
  /**
   * Its name.
   *
   * @defaultValue \`"Rex"\`
   * @deprecated
   */
  name?: string;
};
`);
});
