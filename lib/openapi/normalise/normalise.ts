import { Result } from '../../core/index.js';
import { DocumentError } from '../document-error.js';
import type { Api } from '../model.js';
import { NormaliseError } from './limits.js';
import { operationOf, sentSchemasOf, webhooksOf, withFinalSchemas } from './operations.js';
import { Place } from './place.js';
import { breakCycles } from './schemas/cycles.js';
import { SchemaReader } from './schemas/reader.js';
import { SchemaWriter } from './schemas/writer.js';
import { namesNoScheme, securitySchemesOf } from './security.js';
import { isFiltering, routesIn, select, type Selection } from './selection.js';
import { serverOf, warnOfOwnServers } from './servers.js';
import { asOpenApi } from './swagger.js';

/**
 * Works a bundled document out into the model. What is merely odd is repaired or passed over with a
 * warning; only a selection that is unknown or empty, or a document past the limits, is an error.
 */
export function normalise(
  document: Record<string, unknown>,
  selection: Selection = {},
): Result<Api, DocumentError> {
  try {
    return Result.ok(apiOf(document, selection));
  } catch (error) {
    if (error instanceof NormaliseError) return Result.err(new DocumentError(error.message));
    throw error;
  }
}

function apiOf(document: Record<string, unknown>, selection: Selection): Api {
  const warnings = new Set<string>();
  const written = Place.root(document, warnings);
  const root = written.isSwagger ? asOpenApi(written) : written;
  const info = root.get('info');
  const server = serverOf(root);
  const shared = { ...(server && { server }), securitySchemes: securitySchemesOf(root) };

  const reader = new SchemaReader(root);
  const routes = routesIn(root.get('paths'));
  const drafted = select(routes, selection).map((route) =>
    operationOf(route, root, shared, reader),
  );
  const components = isFiltering(selection) ? [] : reader.includeComponents();
  const hooks = isFiltering(selection) ? [] : webhooksOf(root, reader);
  const writer = new SchemaWriter(
    breakCycles(reader.definitions()),
    reader.hasOneWay,
    drafted.flatMap(sentSchemasOf),
  );
  const operations = drafted.map((operation) => withFinalSchemas(operation, writer));
  const webhooks = hooks.map((hook) => ({ ...hook, schema: writer.write(hook.schema, 'output') }));
  warnOfOwnServers(root.get('paths'), operations);

  return {
    title: info.text('title') ?? '',
    version: info.text('version') ?? '',
    ...info.described(),
    ...shared,
    sendsAllAuth: namesNoScheme(root, routes, shared.securitySchemes),
    operations,
    webhooks,
    schemas: writer.namedSchemas(components),
    warnings: [...warnings],
  };
}
