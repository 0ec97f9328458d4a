// Values that are typed by an `interface`, also through a type parameter.
import { createClient, type Client } from 'twotrack/client';

interface Tenant {
  tenant: string;
}

export const forTenant = (headers: Tenant) => createClient({ headers });
export const search = (client: Client, query: Tenant) => client.get('/', { query });
export const generic = <Given extends Tenant>(headers: Given) => {
  const { tenant }: Tenant = headers;
  return [createClient({ headers: { tenant } }), headers] as const;
};
export const genericRecord = <Given extends Record<string, string>>(headers: Given) =>
  createClient({ headers });
