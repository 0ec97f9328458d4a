import type { StandardSchema } from '../parse/index.js';

/**
 * A schema that checks nothing, to name a body's type on the server's word.
 *
 * @example
 * ```ts
 * const api = createClient({ baseUrl: 'https://shop.example/v1' });
 * const schema = unchecked<{ name: string }>();
 * const user = await api.get('/users/{id}', { params: { id: 7 }, schema });
 * ```
 */
export function unchecked<Body>(): StandardSchema<Body> {
  // Cast: that is its purpose.
  const validate = (value: unknown): { value: Body } => ({ value: value as Body });
  const standard = { version: 1, vendor: 'twotrack', validate } as const;
  return { '~standard': standard };
}
