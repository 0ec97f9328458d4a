import { Result } from '../../core/index.js';
import { DocumentError } from '../document-error.js';
import type { Api } from '../model.js';
import { Refusal } from './limits.js';
import { operationOf, withFinalSchemas } from './operations.js';
import { Place } from './place.js';
import { breakCycles } from './schemas/cycles.js';
import { SchemaReader } from './schemas/reader.js';
import { SchemaWriter } from './schemas/writer.js';
import { securitySchemesOf } from './security.js';
import { isFiltering, routesOf, select, type Selection } from './selection.js';
import { serverOf } from './servers.js';

/**
 * Works a bundled document out into the model. What is merely odd is repaired or passed over with a
 * warning; only an unknown tag or operation, or a document past the limits, is an error.
 */
export function normalise(
  document: Record<string, unknown>,
  selection: Selection = {},
): Result<Api, DocumentError> {
  try {
    return Result.ok(apiOf(document, selection));
  } catch (error) {
    if (error instanceof Refusal) return Result.err(new DocumentError(error.message));
    throw error;
  }
}

function apiOf(document: Record<string, unknown>, selection: Selection): Api {
  const warnings = new Set<string>();
  const root = Place.root(document, warnings);
  const info = root.get('info');
  const server = serverOf(root);
  const shared = { ...(server && { server }), securitySchemes: securitySchemesOf(root) };

  const reader = new SchemaReader(root);
  const drafted = select(routesOf(root), selection).map((route) =>
    operationOf(route, root, shared, reader),
  );
  const components = isFiltering(selection) ? [] : reader.includeComponents();
  const writer = new SchemaWriter(breakCycles(reader.definitions()), reader.hasOneWay);
  const operations = drafted.map((operation) => withFinalSchemas(operation, writer));

  return {
    title: info.text('title') ?? '',
    version: info.text('version') ?? '',
    ...info.described(),
    ...shared,
    operations,
    schemas: writer.namedSchemas(components),
    warnings: [...warnings],
  };
}
