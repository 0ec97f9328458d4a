import { Result } from '../../core/index.js';
import { DocumentError } from '../document-error.js';
import { isNode, type Node } from './pointer.js';

/** Accepts Swagger 2.0 or OpenAPI 3, and writes its version in full. */
export function checkVersion(data: unknown, place: string): Result<Node, DocumentError> {
  const refuse = (cause: string): Result<never, DocumentError> =>
    Result.err(new DocumentError(cause, { place }));

  if (data === undefined || data === null) return refuse('The file is empty.');
  if (isNode(data) && 'swagger' in data && !('openapi' in data)) {
    return /^2(\.0)*$/.test(String(data.swagger).trim())
      ? Result.ok({ ...data, swagger: '2.0' })
      : refuse(`The Swagger version is ${JSON.stringify(data.swagger)}; only 2.0 is read.`);
  }
  if (!isNode(data) || !('openapi' in data)) {
    return refuse('This is not an OpenAPI document: it has no "openapi" field.');
  }

  // Unquoted in YAML, 3.0 is the number 3.
  const version = typeof data.openapi === 'number' ? data.openapi.toFixed(1) : data.openapi;
  const match = typeof version === 'string' ? /^(3\.[0-2])(\.\d+|$)/.exec(version.trim()) : null;
  if (!match) {
    return refuse(`The OpenAPI version is ${JSON.stringify(version)}; only 3.0 to 3.2 are read.`);
  }
  return Result.ok({ ...data, openapi: match[2] ? match[0] : `${match[0]}.0` });
}
