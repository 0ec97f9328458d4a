// A reading of an OpenAPI document that owes nothing to the generator's normaliser, so that the two
// cannot share a mistake.
import { readFile } from 'node:fs/promises';
import { parseYaml } from '@redocly/openapi-core';

export type Node = Readonly<Record<string, unknown>>;

export interface Operation {
  /** Such as `GET /pets`. */
  readonly route: string;
  readonly node: Node;
  /** The path's and its own, merged. */
  readonly parameters: readonly Node[];
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

export const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const nodeOf = (value: unknown): Node => (isNode(value) ? value : {});

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const entriesOf = (value: unknown) => Object.entries(nodeOf(value));

/** The file as it is written. Only a document in many files is taken from the loader's bundle. */
export async function readDocument(file: string, bundled: unknown): Promise<Node> {
  const text = new TextDecoder().decode(await readFile(file));
  const isUtf16 = text.includes('\0');
  if (isUtf16 || /\$ref["']?\s*:\s*["']?[\w./]/.test(text)) return nodeOf(bundled);
  return nodeOf(file.endsWith('.json') ? JSON.parse(text) : parseYaml(text));
}

/** What a `$ref` within the document points to. */
export function targetOf(document: Node, reference: string): unknown {
  return decodeURIComponent(reference)
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce<unknown>(
      (node, step) => (Array.isArray(node) ? node[Number(step)] : nodeOf(node)[step]),
      document,
    );
}

/** An object that may be given by `$ref`. Not for schemas, whose `$ref` has siblings that count. */
export function resolve(document: Node, value: unknown): Node {
  const node = nodeOf(value);
  return typeof node.$ref === 'string' ? resolve(document, targetOf(document, node.$ref)) : node;
}

export function operationsOf(document: Node): Operation[] {
  const paths = entriesOf(document.paths).filter(([path]) => !path.startsWith('x-'));
  return paths.flatMap(([path, value]) => {
    const item = resolve(document, value);
    return METHODS.filter((method) => isNode(item[method])).map((method) => {
      const node = resolve(document, item[method]);
      const parameters = [...listOf(item.parameters), ...listOf(node.parameters)]
        .map((parameter) => resolve(document, parameter))
        .map((parameter) => [JSON.stringify([parameter.in, parameter.name]), parameter] as const);
      return {
        route: `${method.toUpperCase()} ${path}`,
        node,
        parameters: [...new Map(parameters).values()],
      };
    });
  });
}

/** The schemas that describe the same value as these: themselves, their targets, parts and branches. */
export function partsOf(
  document: Node,
  schemas: readonly unknown[],
  keywords: readonly string[] = ['allOf', 'anyOf', 'oneOf'],
): Node[] {
  const parts = new Set(schemas.filter(isNode));
  for (const part of parts) {
    const target = typeof part.$ref === 'string' ? targetOf(document, part.$ref) : undefined;
    const others = [target, ...keywords.flatMap((keyword) => listOf(part[keyword]))];
    for (const other of others.filter(isNode)) parts.add(other);
  }
  return [...parts];
}

/** What the parts declare for one property. */
export function declarationsOf(parts: readonly Node[], name: string): unknown[] {
  return parts
    .map((part) => nodeOf(part.properties))
    .flatMap((properties) => (Object.hasOwn(properties, name) ? [properties[name]] : []));
}

export type Direction = 'request' | 'response';

/** Whether a property is left out in a direction, being `readOnly` or `writeOnly`. */
export function isHidden(document: Node, schema: unknown, direction: Direction): boolean {
  const keyword = direction === 'request' ? 'readOnly' : 'writeOnly';
  return partsOf(document, [schema], ['allOf']).some((part) => part[keyword] === true);
}
