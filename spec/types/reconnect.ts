import { expectTypeOf } from 'expect-type';
import {
  createClient,
  type HttpError,
  type ItemStream,
  type Method,
  type ServerEvent,
} from 'twotrack/client';

const events = createClient().get('/', {
  as: 'events',
  reconnect: {
    attempts: 5,
    delay: ({ error }) => {
      expectTypeOf(error).toEqualTypeOf<HttpError>();
      return undefined;
    },
  },
});
expectTypeOf(events.unwrap()).resolves.toEqualTypeOf<ItemStream<ServerEvent>>();

// @ts-expect-error A call that asks to reconnect does so with any method.
void createClient().get('/', { as: 'events', reconnect: { methods: ['GET'] } });

declare const watchPrices: Method<string, HttpError, object, { statuses: object; events: number }>;
const prices = watchPrices({}, { as: 'events', reconnect: true });
expectTypeOf(prices.unwrap()).resolves.toEqualTypeOf<ItemStream<ServerEvent<number>>>();
