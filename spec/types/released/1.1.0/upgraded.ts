// Programs for 1.0.0 that 1.1.0 broke for good, each with the edit that CHANGELOG.md lists.
import { Hono, type Context, type Handler } from 'hono';
import { hc } from 'hono/client';
import { NotFoundError, Result, type FaultOptions, type LogContext } from 'twotrack';
import {
  createClient,
  type Call,
  type CallOptions,
  type ClientOptions,
  type Query,
} from 'twotrack/client';
import twotrack from 'twotrack/eslint';
import { createResponder, honoRoute, send, type Profile, type Responder } from 'twotrack/http';
import type { NumericMaybe } from 'twotrack/numeric';

type Options = CallOptions & { readonly query?: Query };
export const query = (options: Options): Query | undefined => options.query;
export const withKey = (options: CallOptions): CallOptions => ({
  ...options,
  query:
    options.query instanceof URLSearchParams || typeof options.query === 'string'
      ? options.query
      : { ...options.query, key: 'k' },
});

interface Mine extends ClientOptions {
  protocol?: 'http' | 'ws';
}
export const client = (options: Mine) => createClient(options);

const inner = createClient();
export const get: Call = (path, ...options) => {
  console.log(String(path).toUpperCase());
  return inner.get(path, ...options);
};

export const rules: Record<string, 'error' | 'warn'> = twotrack.configs.recommended.rules;

export class Logged extends NotFoundError {
  constructor(...args: [message?: string, options?: FaultOptions]) {
    super(...args);
    console.log(args[1]?.meta?.id);
  }
}

export const label = (context: LogContext) => (typeof context === 'object' ? context.id : context);

export let route: Handler = honoRoute((_context: Context) => Result.ok(1));
route = honoRoute((_context: Context) => Result.ok('maintenance'));

export const app = new Hono().get(
  '/user',
  honoRoute(() => Result.okIf(true, { id: 1 }, new NotFoundError())),
);
export async function isUnchanged(): Promise<boolean> {
  const response: { status: number } = await hc<typeof app>('https://shop.example').user.$get();
  return response.status === 304;
}

export type Price = NumericMaybe & { readonly currency?: string };

export const extend = (base: Profile): Profile => ({
  ...base,
  onValue: (value, details) => base.onValue?.({ data: value }, details),
  onEmpty: (details) => base.onEmpty?.(details),
});

export const responder: Responder = { ...createResponder({}), send };
