// With no framework's declarations in the program. Those with them are in spec/http/types.
import {
  createResponder,
  expressRoute,
  fastifyRoute,
  fetchRoute,
  honoRoute,
  nodeRoute,
  toProblem,
  toResponse,
  type FastifyReplyLike,
  type FastifyRequestLike,
  type HonoContextLike,
  type HonoResponse,
  type NodeRequestLike,
  type NodeResponseLike,
  type OutcomeLike,
  type RouteOptions,
} from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import {
  count,
  flag,
  laterUser,
  nickname,
  typeOf,
  user,
  type Missing,
  type User,
} from './fixtures.js';

typeOf(toResponse(user)).is<Response>();
typeOf(toResponse(flag ? user : count)).is<Response>();
typeOf(toResponse(Operation.start())).is<Response>();
typeOf(toResponse(laterUser)).is<Promise<Response>>();
typeOf(toResponse(Promise.resolve(user))).is<Promise<Response>>();
typeOf(toResponse(Operation.start().toAsync())).is<Promise<Response>>();
typeOf(createResponder({}).toResponse(laterUser)).is<Promise<Response>>();

toResponse(Operation.from(user), {
  map: (value) => {
    typeOf(value).is<User>();
  },
  location: (value) => `/users/${value.id}`,
});

typeOf(
  fetchRoute(
    (request) => {
      typeOf(request).is<Request>();
      return flag ? laterUser : count;
    },
    {
      map: (value) => {
        typeOf(value).is<User | number>();
      },
    },
  ),
).is<(request: Request) => Promise<Response>>();
typeOf(fetchRoute((_request: Request, _bindings: { region: string }) => user)).is<
  (request: Request, bindings: { region: string }) => Promise<Response>
>();

nodeRoute(() => laterUser, {
  map: (value) => {
    typeOf(value).is<User>();
  },
});
expressRoute(() => user, { location: (value) => `/users/${value.id}` });
fastifyRoute(() => user, { map: (value) => value.name });
honoRoute(() => user, { map: (value) => value.name });

declare const nameOf: (value: User) => string;
fetchRoute((_request) => user, { map: nameOf });
nodeRoute(
  (request) => {
    typeOf(request.url).is<string | undefined>();
    return user;
  },
  { map: nameOf },
);

// A route that is defined apart from its app has a type that a declaration file can name.
typeOf(expressRoute(() => user)).is<
  (request: NodeRequestLike, response: NodeResponseLike) => Promise<void>
>();
typeOf(fastifyRoute(() => user)).is<
  (request: FastifyRequestLike, reply: FastifyReplyLike) => Promise<void>
>();
typeOf(honoRoute(() => user)).is<
  (context: HonoContextLike) => Promise<HonoResponse<User, 'banned' | Missing>>
>();
honoRoute(() => user) satisfies (context: HonoContextLike) => Promise<Response>;
honoRoute<HonoContextLike, typeof user>(() => user, { map: nameOf });

const ownRoute = <Returned extends OutcomeLike>(
  handler: () => Returned,
  options: RouteOptions<Returned>,
) => fetchRoute(handler, options);
ownRoute(() => user, {
  map: (value) => {
    typeOf(value).is<User>();
  },
});

// @ts-expect-error -- a number is no User
fetchRoute((_request) => count, { map: nameOf });
// @ts-expect-error -- a Maybe does not say which error its absence is
void toResponse(nickname);
// @ts-expect-error -- a bare value is not an outcome
nodeRoute(() => 'text');
// @ts-expect-error -- a User has no such member
honoRoute(() => user, { map: (value: { age: number }) => value.age });

// A problem's code is the union of the errors' codes.
declare const failure: Missing | 'banned';
typeOf(toProblem(failure).body.code).is<'Missing' | 'banned'>();
typeOf(toProblem([failure, 7]).body.code).is<'Missing' | 'banned' | 7>();
typeOf(createResponder({}).toProblem({ reason: 'odd' }).body.code).is<'Unexpected'>();
typeOf(toProblem(new RangeError('x')).body.code).is<string>();
