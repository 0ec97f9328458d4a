import { isRecord } from '../support/is-record.js';
import { memberOf } from './json.js';
import type { JsonSchema } from './types.js';

/** All that a tool's schema may say of one value, through references, parts and branches. */
export class Expectation {
  readonly schemas: readonly JsonSchema[];

  constructor(
    private readonly root: JsonSchema,
    starts: readonly unknown[] = [root],
  ) {
    const found = new Set(starts.filter(isRecord));
    // The loop also visits what it adds.
    for (const { $ref, anyOf, allOf } of found) {
      const target = typeof $ref === 'string' && memberOf(root.$defs, $ref.replace('#/$defs/', ''));
      for (const branch of [target, anyOf, allOf].flat().filter(isRecord)) found.add(branch);
    }
    this.schemas = [...found];
  }

  /** That of a property, or of an item by its index. */
  at(key: string | number): Expectation {
    const inner = this.schemas.map(
      ({ properties, additionalProperties, prefixItems, items }): unknown =>
        typeof key === 'string'
          ? (memberOf(properties, key) ?? additionalProperties)
          : ([prefixItems].flat()[key] ?? items),
    );
    return new Expectation(this.root, inner);
  }

  /** The values of a keyword in all the schemas, with lists spread. */
  all(keyword: string): unknown[] {
    return this.schemas.flatMap((schema) => (schema[keyword] === undefined ? [] : schema[keyword]));
  }
}
