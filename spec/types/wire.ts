import {
  Fault,
  matchError,
  NotFoundError,
  RateLimitError,
  ValidationError,
  type AsyncResult,
  type FaultClass,
} from 'twotrack';
import {
  createClient,
  ResponseError,
  type Call,
  type CallOptions,
  type Client,
  type ClientOptions,
  type ClientResponse,
  type HttpError,
} from 'twotrack/client';
import type { RevivableFault, StandardSchema } from 'twotrack/parse';
import { typeOf, type User } from './fixtures.js';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Offer {
  readonly sku: string & { readonly brand: 'Sku' };
  readonly others?: readonly Offer[];
}

export class SoldOut extends Fault.define('SoldOut', { category: 'conflict', publish: true }) {
  declare readonly offers?: readonly Offer[];
  declare readonly extra: Json;
  declare readonly anything: unknown;
  declare readonly range: readonly [number, string | null];
  constructor(readonly left: number) {
    super(`${left} left`);
  }
}
class Closed extends Fault.define('Closed') {
  explain() {
    return this.message;
  }
}
declare const schema: StandardSchema<User>;
const api = createClient();
const shared = [SoldOut, ValidationError];

// The listed classes join the errors, from a call, a client and `extend`.
typeOf(api.get('/a', { schema, faults: [SoldOut, ValidationError] })).is<
  AsyncResult<User, SoldOut | ValidationError | HttpError>
>();
typeOf(api.request('GET', '/{id}', { params: { id: 1 }, faults: [Closed] })).is<
  AsyncResult<ClientResponse, Closed | HttpError>
>();
const shop = createClient({ faults: shared });
typeOf(shop).is<Client<SoldOut | ValidationError>>();
typeOf(shop.extend({ timeout: 1 })).is<Client<SoldOut | ValidationError>>();
typeOf(shop.get<User>('/a')).is<AsyncResult<User, SoldOut | ValidationError | HttpError>>();
typeOf(shop.extend({ faults: [RateLimitError] }).post('/a', { faults: [NotFoundError] })).is<
  AsyncResult<unknown, SoldOut | ValidationError | RateLimitError | NotFoundError | HttpError>
>();
typeOf(api.get('/a', { faults: [] })).is<AsyncResult<unknown, HttpError>>();
typeOf(
  shop.get('/a').mapErr((error) =>
    matchError(error, {
      SoldOut: ({ left }) => left,
      Validation: ({ fields }) => fields,
      Response: ({ headers }) => headers,
      _: () => null,
    }),
  ),
).is<AsyncResult<unknown, number | Record<string, string[]> | Headers | null>>();
// @ts-expect-error its calls fail in more ways
export const narrowed: Client = shop;
// @ts-expect-error the place where it is stored lists no class
typeOf(api.get<User>('/a', { faults: [SoldOut] }));

// A class whose fields would not arrive cannot be listed.
class Private extends Fault.define('Private') {
  declare readonly left?: number;
}
class Dated extends Fault.define('Dated', { publish: true }) {
  declare readonly slots: { from: Date }[];
}
class Big extends Fault.define('Big', { publish: true }) {
  declare readonly id: bigint;
}
class Bare extends Fault.define('Bare', { publish: true }) {
  declare readonly note?: string;
}
class InvalidRow extends ValidationError {
  declare readonly row: number;
}
declare const unknownClasses: RevivableFault[];
const withPrivate = { timeout: 1, faults: [Private] };
// @ts-expect-error `left` is not published
void api.get('/a', { faults: [SoldOut, Private] });
// @ts-expect-error `left` is not published
createClient({ faults: [Private] });
// @ts-expect-error `left` is not published
api.extend({ faults: [Private] });
// @ts-expect-error nor is it through a variable
api.extend(withPrivate);
// @ts-expect-error a Date would arrive as text
createClient({ faults: [Dated] });
// @ts-expect-error a bigint has no JSON
createClient({ faults: [Big] });
// @ts-expect-error nothing would tell that its fields have arrived
createClient({ faults: [Bare] });
// @ts-expect-error only the built-in fields are carried
createClient({ faults: [InvalidRow] });
// @ts-expect-error its fields are not published
createClient({ faults: [ResponseError] });
// @ts-expect-error the errors could not be typed
createClient({ faults: unknownClasses });
// @ts-expect-error not a class of faults
createClient({ faults: [Error] });

// A published field cannot take the name of a problem's member.
export class Clash extends Fault.define('Clash', { publish: true }) {
  // @ts-expect-error the problem has a `status`
  declare readonly status: string;
}
export class Unpublished extends Fault.define('Unpublished', { publish: false }) {
  declare readonly status: string;
}
export const base: FaultClass<'Base'> = Fault.define('Base', { publish: true });

// Code that knows nothing of `faults` sees the types without them.
declare const options: ClientOptions;
declare const callOptions: CallOptions;
declare const made: ReturnType<typeof createClient>;
declare const extended: ReturnType<Client['extend']>;
declare const answer: Awaited<ReturnType<Call>>;
typeOf(api).is<Client>();
typeOf(made).is<Client>();
typeOf(extended).is<Client>();
typeOf(createClient(options).extend(options)).is<Client>();
typeOf(api.get('/a', callOptions)).is<AsyncResult<unknown, HttpError>>();
typeOf(answer.unwrapErr()).is<HttpError>();
export const clients: Client[] = [options].map(createClient);
export function wrap(client: Client): Client {
  return {
    ...client,
    get: (path, ...rest) => client.get(path, ...rest),
    extend: (more) => wrap(client.extend(more)),
  };
}
export const make: typeof createClient = (given) => wrap(createClient(given));
