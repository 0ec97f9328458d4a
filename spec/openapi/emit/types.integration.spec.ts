import { expect, test } from '@jest/globals';
import { generate, json, reference, use } from './project.js';

const text = { type: 'string' };
const whole = { type: 'integer' };
const object = (properties: object, ...required: string[]) => ({
  type: 'object',
  properties,
  required,
});

test('the harness reports a wrong type', async () => {
  expect(await use({}, 'typeOf(1).is<string>();')).toContain('error TS');
});

test('schemas give exact types', async () => {
  // Too many for one line.
  const many = Array.from({ length: 30 }, (_, index) => index);
  const anyOfMany = many.join(' | ');
  const cases: [schema: object, type: string][] = [
    [{ type: 'object' }, '{ [key: string]: unknown }'],
    [{ type: 'object', additionalProperties: false }, '{ [key: string]: never }'],
    [{ additionalProperties: whole }, '{ [key: string]: number }'],
    [
      { ...object({ a: text }), additionalProperties: whole },
      '{ a?: string; [key: string]: number | string | undefined }',
    ],
    [object({ a: { ...text, default: 'x' }, b: whole }, 'b'), '{ a?: string; b: number }'],
    [{ type: ['string', 'null'] }, 'string | null'],
    [{ ...text, nullable: true }, 'string | null'],
    [{ ...text, enum: ['a', 'b'], nullable: true }, "'a' | 'b' | null"],
    [{ allOf: [reference('S0')], nullable: true }, 'types.S0 | null'],
    [{ enum: [-1, true, null, { a: [1] }] }, '-1 | true | null | { a: [1] }'],
    [{ type: 'array', items: { oneOf: [text, whole] } }, '(string | number)[]'],
    [{ type: 'array' }, 'unknown[]'],
    [
      { prefixItems: [text, { type: ['integer', 'null'] }], minItems: 1, items: false },
      '[string, (number | null)?]',
    ],
    [{ anyOf: [text, {}] }, 'unknown'],
    [{ prefixItems: [text], minItems: 1, items: whole }, '[string, ...number[]]'],
    [{ type: 'object', allOf: [reference('S4')] }, 'types.S4'],
    [{ type: ['object', 'string'], allOf: [reference('S4')] }, 'types.S4 & (object | string)'],
    [
      { ...object({ a: text }, 'a'), additionalProperties: whole },
      '{ a: string; [key: string]: number | string }',
    ],
    [{ enum: many }, anyOfMany],
    [{ items: { enum: many } }, `(${anyOfMany})[]`],
    [
      { ...object({ a: { enum: many } }), additionalProperties: whole },
      `{ a?: ${anyOfMany}; [key: string]: unknown }`,
    ],
  ];
  const schemas = Object.fromEntries(cases.map(([schema], index) => [`S${index}`, schema]));
  const code = cases.map(([, type], index) => `typeOf(any<types.S${index}>()).is<${type}>();`);
  expect(await use({ components: { schemas } }, code.join('\n'))).toBe('');
});

test('recursion, discriminators and `required` alone', async () => {
  const mapping = { leaf: '#/components/schemas/Leaf', end: '#/components/schemas/Leaf' };
  const schemas = {
    Tree: {
      oneOf: ['Leaf', 'Fork', 'Stump'].map(reference),
      discriminator: { propertyName: 'kind', mapping },
    },
    Leaf: object({ kind: text, weight: whole }, 'kind'),
    Fork: object(
      { kind: { const: 'branching' }, children: { type: 'array', items: reference('Tree') } },
      'kind',
      'children',
    ),
    Stump: object({ kind: text }, 'kind'),
    Weighed: { allOf: [reference('Leaf'), { required: ['weight'] }] },
  };
  const code = `
    typeOf(any<types.Tree['kind']>()).is<'leaf' | 'end' | 'branching' | 'Stump'>();
    export const size = (tree: types.Tree): number => tree.kind === 'branching' ? tree.children.map(size).length : 1;
    export const weight: number = any<types.Weighed>().weight;
    // @ts-expect-error the weight is required
    export const unweighed: types.Weighed = { kind: 'leaf' };`;
  expect(await use({ components: { schemas } }, code)).toBe('');
});

test('requests lack readOnly properties and responses writeOnly ones, at any depth', async () => {
  const schemas = {
    User: object(
      { id: { ...whole, readOnly: true }, password: { ...text, writeOnly: true } },
      'id',
      'password',
    ),
    Team: object({ lead: reference('User') }, 'lead'),
  };
  const post = {
    requestBody: { ...json(reference('Team')), required: true },
    responses: { 200: json(reference('Team')) },
  };
  const code = `
    typeOf(any<types.TeamInput>()).is<{ lead: { password: string } }>();
    typeOf(createApi().postTeams({ body: { lead: { password: 'a' } } }).unwrap()).is<Promise<{ lead: { id: number } }>>();`;
  expect(await use({ paths: { '/teams': { post } }, components: { schemas } }, code)).toBe('');
});

test('values and errors follow the responses', async () => {
  const get = (responses: object) => ({ get: { responses } });
  const other = (type: string) => ({ description: '', content: { [type]: {} } });
  const paths = {
    '/several': get({
      200: json(text),
      '2XX': json(whole),
      204: { description: '' },
      404: json(text),
      '4XX': json(whole),
      default: json({ type: 'boolean' }),
    }),
    '/lone': get({ default: json(text) }),
    '/empty': get({ 204: { description: '' }, 404: other('text/html') }),
    '/file': get({ 200: other('image/png') }),
    '/page': get({ 200: other('text/html') }),
  };
  const code = `
    const api = createApi();
    type Value<Name extends keyof types.Api> = OkOf<ReturnType<types.Api[Name]>>;
    typeOf(any<[Value<'getSeveral'>, Value<'getLone'>, Value<'getEmpty'>, Value<'getFile'>, Value<'getPage'>]>())
      .is<[string | number | undefined, string, undefined, Blob, string]>();
    const error = await api.getSeveral().unwrapErr();
    if (error.code === 'Response' && error.status === 404) typeOf(error.body).is<string | undefined>();
    if (error.code === 'Response' && error.status === 409) typeOf(error.body).is<number | undefined>();
    if (error.code === 'Response' && error.status === 503) typeOf(error.body).is<boolean | undefined>();
    const open = await api.getEmpty({}, { timeout: 1 }).unwrapErr();
    if (open.code === 'Response' && open.status === 418) typeOf(open.body).is<unknown>();
    // @ts-expect-error options come second
    api.getEmpty({ timeout: 1 });`;
  expect(await use({ paths }, code)).toBe('');
});

test('security schemes and server variables are typed options', async () => {
  const securitySchemes = {
    token: { type: 'http', scheme: 'bearer' },
    login: { type: 'http', scheme: 'basic' },
  };
  const servers = [
    {
      url: 'https://{region}.example',
      variables: { region: { default: 'eu', enum: ['eu', 'us'] } },
    },
  ];
  const code = `
    createApi({ auth: { token: async () => 'a', login: { username: 'a', password: 'b' } }, serverVariables: { region: 'us' } });
    // @ts-expect-error no such scheme
    createApi({ auth: { key: 'a' } });
    // @ts-expect-error no such region
    createApi({ serverVariables: { region: 'mars' } });`;
  expect(await use({ servers, components: { securitySchemes } }, code)).toBe('');
});

test('a deprecated operation is marked for the editor', () => {
  const clientOf = (deprecated: boolean) =>
    generate({ paths: { '/a': { get: { deprecated, responses: {} } } } }).get('index.ts');
  expect(clientOf(true)).toMatch(/@deprecated\s+\*\/\s+readonly getA:/);
  expect(clientOf(false)).not.toContain('@deprecated');
});

test('HEAD gives no body, whatever the document declares', () => {
  const paths = { '/a': { head: { responses: { 200: json(text) } } } };
  expect(generate({ paths }).get('index.ts')).toMatch(/readonly headA: .*<\s*undefined,/s);
});
