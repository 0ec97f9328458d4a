// A second program. It knows the service only through the client that was generated into api/.
import { createApi } from './api/index.js';

/** Orders goods, reads the order and cancels it. Returns what the customer would be told. */
export function shop(baseUrl: string, token: string, sku: string, quantity = 1, country = 'FR') {
  const api = createApi({ baseUrl, auth: { token } });
  return api
    .placeOrder({ body: { email: 'ada@example.com', country, items: [{ sku, quantity }] } })
    .trace(`customer orders ${sku}`)
    .andThen(({ id }) => api.getOrder({ path: { id } }))
    .check(({ id }) => api.cancelOrder({ path: { id } }))
    .match(({ total }) => `Paid ${total} cents, and got them back`, {
      Validation: ({ fields }) => `Check ${Object.keys(fields).join(' and ')}`,
      Unauthorized: () => 'Please sign in',
      UnknownProduct: ({ sku }) => `There is no ${sku} here`,
      OutOfStock: ({ sku, left }) => `You can have ${left} of ${sku}`,
      PaymentDeclined: ({ amount }) => `Your card refused ${amount} cents`,
      PaymentsDown: () => 'Please pay later',
      Undeliverable: ({ country }) => `We cannot ship to ${country}`,
      OrderNotFound: ({ id }) => `Order ${id} is gone`,
      _: ({ message }) => `Something went wrong: ${message}`,
    });
}

/** Visits that succeed, and fail in several ways. Each leaves the stock as it found it. */
export const visitsTo = (baseUrl: string, token: string) => [
  () => shop(baseUrl, token, 'teapot'),
  () => shop(baseUrl, token, 'tea', 10, 'AQ'),
  () => shop(baseUrl, token, 'teapot', 3),
  () => shop(baseUrl, token, 'samovar'),
  () => shop(baseUrl, token, 'coffee'),
  () => shop(baseUrl, token, 'tea', 0),
  () => shop(baseUrl, 'a guess', 'tea'),
];
