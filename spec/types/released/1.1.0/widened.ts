// Each of these needs a type that 1.1.0 widened, and so rules out a program for 1.0.0.
// `upgraded.ts` has those programs, with the edits that CHANGELOG.md lists.
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { NotFoundError, Result } from 'twotrack';
import type { Call, CallOptions, ClientOptions, Transport } from 'twotrack/client';
import twotrack from 'twotrack/eslint';
import { honoRoute, type Responder } from 'twotrack/http';
import type { NumericMaybe } from 'twotrack/numeric';

interface Context {
  id: number;
}
declare const context: Context;
export declare const result: Result<number, 'e'>;

export const encoded: CallOptions = { query: 'a=b' };
export const decode = ({ query }: CallOptions) =>
  typeof query === 'string' ? new URLSearchParams(query) : query;
export const transportOf = (options: ClientOptions): Transport | undefined => options.transport;
export const byUrl = (get: Call) => get(new URL('https://shop.example'));
export const warns = Object.values(twotrack.configs.recommended.rules).includes('warn');
export const faultArguments: ConstructorParameters<typeof NotFoundError> = ['', { meta: context }];
export const logContext: Parameters<typeof result.log>[0] = context;
export const narrowed = (price: NumericMaybe): number => (price.isSome ? price.value : 0);
export const problem = (responder: Responder) => responder.toProblem(new NotFoundError());

export const app = new Hono().get(
  '/user',
  honoRoute(() => Result.okIf(true, { id: 1 }, new NotFoundError())),
);
export async function idOrCode(): Promise<number | 'NotFound'> {
  const response = await hc<typeof app>('https://shop.example').user.$get();
  return response.ok ? (await response.json()).id : (await response.json()).code;
}
