import type { StandardSchema } from '../parse/index.js';

/**
 * Returns a schema that validates nothing. It declares a body's type when you trust the server.
 *
 * @example
 * ```ts
 * const api = createClient({ baseUrl: 'https://shop.example/v1' });
 * const schema = unchecked<{ name: string }>();
 * const user = await api.get('/users/{id}', { params: { id: 7 }, schema });
 * ```
 */
export function unchecked<Body>(): StandardSchema<Body> {
  // Cast: the caller has chosen to trust the type without a check.
  const validate = (value: unknown): { value: Body } => ({ value: value as Body });
  const standard = { version: 1, vendor: 'twotrack', validate } as const;
  return { '~standard': standard };
}
