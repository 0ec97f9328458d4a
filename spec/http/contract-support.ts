import { createConfig, lintFromString } from '@redocly/openapi-core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { type } from 'arktype';
import { ConflictError, Fault, NotFoundError, RateLimitError, ValidationError } from 'twotrack';
import type { FaultResponse } from 'twotrack/http';
import { z } from 'zod';

export const PROBLEM = 'application/problem+json';

export class SeatsTaken extends Fault.define('SeatsTaken', {
  category: 'conflict',
  fields: z.object({ seats: z.array(z.string()) }),
}) {}

const Money = z.object({ cents: z.number().int() }).meta({ id: 'Money' });
const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree);
  },
});

export class Intricate extends Fault.define('Intricate', {
  category: 'businessRule',
  fields: z.object({
    price: Money,
    refund: Money.nullable(),
    tree: Tree,
    pair: z.tuple([z.string(), z.number()]),
    byName: z.record(z.string(), z.literal('taken')),
    note: z
      .string()
      .meta({ examples: ['Late'] })
      .optional(),
    currency: z.string().default('EUR'),
    const: z.null(),
  }),
}) {}

export const Either = Fault.define('Either', {
  category: 'businessRule',
  fields: z.union([z.object({ left: z.number() }), z.object({ right: z.string() })]),
});

export class SaleOver extends Fault.define('SaleOver', {
  category: 'conflict',
  httpStatus: 410,
  fields: type({ endedAt: 'string | null', kind: "'early' | 'late'" }),
}) {}

const provider = z.object({ provider: z.string() });
export class Hidden extends Fault.define('Hidden', { category: 'upstream', fields: provider }) {}
export class Exposed extends Fault.define('Exposed', {
  category: 'unavailable',
  expose: true,
  fields: provider,
}) {}

export const faults = [
  SeatsTaken,
  ConflictError,
  NotFoundError,
  ValidationError,
  RateLimitError,
  Intricate,
  Either,
  SaleOver,
  Hidden,
  Exposed,
  'SoldOut',
] as const;

export const failures = [
  new SeatsTaken({ seats: ['A1'] }),
  new ConflictError(),
  new NotFoundError(),
  ValidationError.fromFields({ email: ['is required'] }),
  new RateLimitError('Slow down', { retryAfter: 3 }),
  new Intricate({
    price: { cents: 5 },
    refund: null,
    tree: { name: 'a', children: [{ name: 'b', children: [] }] },
    pair: ['A', 1],
    byName: { A1: 'taken' },
    currency: 'EUR',
    const: null,
  }),
  new Either({ right: 'r' }),
  new SaleOver({ endedAt: null, kind: 'late' }),
  new Hidden({ provider: 'bank' }),
  new Exposed({ provider: 'bank' }),
  'SoldOut',
] as const;

export function responsesOf(document: object, path: string, method = 'get') {
  type Paths = Record<string, Record<string, { responses: Record<string, FaultResponse> }>>;
  return (document as { paths: Paths }).paths[path]?.[method]?.responses ?? {};
}

/** Whether a body fits a schema. Ajv also understands the `nullable` of OpenAPI 3.0. */
export function fits(schema: object | undefined, body: unknown) {
  return new Ajv2020({ strict: false, logger: false }).validate(schema ?? false, body);
}

/** Returns what Redocly finds against the rules of the specification. */
export async function lint(document: object) {
  const config = await createConfig({ extends: ['spec'] });
  const problems = await lintFromString({ source: JSON.stringify(document), config });
  return problems.map(({ message, location }) => `${location[0]?.pointer ?? ''}: ${message}`);
}
