import { isRecord } from '../../../support/is-record.js';
import { checkDepth } from '../limits.js';
import type { Place } from '../place.js';
import { cached, isList, unique } from '../values.js';
import { Components } from './components.js';
import {
  constrains,
  split,
  type Definition,
  type Definitions,
  type Draft,
  type DraftObject,
} from './draft.js';
import { openExtended } from './extension.js';
import { listsNull, patternAt, plainKeywordsOf, type Raw, type Target } from './keywords.js';
import { negationOf } from './negation.js';
import { NULL } from './nullable.js';

/** A schema that YAML aliases repeat is referred to, not copied, when it holds more than these. */
const LARGEST_COPY = 50;

const NESTING = new Set([
  '$ref',
  '$recursiveRef',
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'discriminator',
  'properties',
  'patternProperties',
  'additionalProperties',
  'items',
  'prefixItems',
]);

/** Reads schemas into drafts. What they refer to is queued, so that no chain deepens the stack. */
export class SchemaReader {
  /** Whether any schema read so far is `readOnly` or `writeOnly`. */
  hasOneWay = false;

  private readonly components: Components;
  private readonly ignoresSiblings: boolean;
  private readonly referred = new Map<string, Place>();
  private readonly seen = new Map<Raw, { place: Place; size: number }>();
  private readonly combinations: [Place, DraftObject][] = [];
  private count = 0;
  private recursiveAnchor: Place | undefined;

  constructor(root: Place) {
    this.components = new Components(root);
    this.ignoresSiblings = root.isBefore31;
  }

  read(place: Place, depth = 0): Draft {
    const raw = place.value;
    if (typeof raw === 'boolean') return raw;
    if (!isRecord(raw)) {
      if (place.exists) place.warn('taken as any value, as it is not a schema');
      return true;
    }
    checkDepth(depth, place.pointer);
    const start = this.count++;
    const keys = Object.keys(raw);
    const own = plainKeywordsOf(place, raw, keys);
    if (keys.includes('readOnly') || keys.includes('writeOnly')) this.hasOneWay = true;
    const nesting = keys.filter((key) => NESTING.has(key));
    if (nesting.length === 0) return own;

    const first = this.seen.get(raw);
    if (first && depth > 0 && first.size > LARGEST_COPY && first.place.pointer !== place.pointer)
      return { $ref: this.refer(first.place) };

    // Unbounded while it is being read, so that an alias inside itself becomes a reference.
    const visit = { place, size: Infinity };
    if (!first) this.seen.set(raw, visit);
    const outerAnchor = this.recursiveAnchor;
    if (keys.includes('$recursiveAnchor')) this.recursiveAnchor = place;
    const draft = this.withNested(own, place, nesting, depth);
    this.recursiveAnchor = outerAnchor;
    visit.size = this.count - start;
    return draft;
  }

  /** Has every component read, whether it is used or not, and gives their pointers. */
  includeComponents(): string[] {
    return [...this.components.all.values()].map((place) => this.refer(place));
  }

  /** All that has been referred to, and all that it refers to; components first, in their order. */
  definitions(): Definitions {
    const definitions = new Map<string, Definition>();
    // The loop also visits what it adds.
    for (const [pointer, place] of this.referred)
      definitions.set(pointer, {
        name: this.components.nameOf(place),
        place,
        draft: this.read(place),
      });
    for (const [place, draft] of this.combinations) openExtended(draft, place, definitions);

    const ordered = new Map<string, Definition>();
    for (const pointer of [...this.components.all.keys(), ...definitions.keys()]) {
      const definition = definitions.get(pointer);
      if (definition) ordered.set(pointer, definition);
    }
    return ordered;
  }

  private refer(target: Place): string {
    return cached(this.referred, target.pointer, () => target).pointer;
  }

  private withNested(draft: Target, place: Place, keys: readonly string[], depth: number): Draft {
    const target = this.targetOf(place, keys);
    const $ref = target && this.refer(target);
    if ($ref !== undefined && keys.length === 1 && !constrains(draft)) {
      draft.$ref = $ref;
      return draft;
    }
    // OpenAPI 3.0 ignores all that stands beside a `$ref`, but authors rely on the annotations.
    if ($ref !== undefined && this.ignoresSiblings) return { $ref, ...split(draft).annotations };

    const read = (child: Place): Draft => this.read(child, depth + 1);
    readFields(draft, place, keys, read);
    if (keys.includes('items') || keys.includes('prefixItems')) readElements(draft, place, read);
    const not = keys.includes('not') ? negationOf(place.child('not'), read) : undefined;
    if (not !== undefined) draft.not = not;

    const parts: Draft[] = $ref === undefined ? [] : [{ $ref }];
    for (const key of keys) {
      if (!key.endsWith('Of')) continue;
      const members = place.get(key).items().map(read);
      if (key === 'allOf') for (const member of members) parts.push(member);
      else if (members.length > 0) {
        const anyOf = members.map((member) => (isBareNullable(member) ? NULL : member));
        if (draft.anyOf) parts.push({ anyOf });
        else draft.anyOf = anyOf;
      }
    }
    if (keys.includes('discriminator')) this.readDiscriminator(draft, place);
    if (listsNull(draft) && (parts.length > 0 || draft.anyOf)) draft.nullable = true;
    if (parts.length === 0) return draft;

    const combined = withParts(draft, parts);
    if (combined.allOf) this.combinations.push([place, combined]);
    return combined;
  }

  private targetOf(place: Place, keys: readonly string[]): Place | undefined {
    if (!keys.includes('$ref'))
      return keys.includes('$recursiveRef') ? this.recursiveAnchor : undefined;
    const reference = place.child('$ref');
    if (typeof reference.value === 'string') return place.resolve(reference.value);
    reference.warn('ignored, as it is not text');
    return undefined;
  }

  private readDiscriminator(draft: Target, place: Place): void {
    const discriminator = place.get('discriminator');
    const property =
      typeof discriminator.value === 'string'
        ? discriminator.value
        : discriminator.text('propertyName');
    if (property === undefined) {
      discriminator.warn('ignored, as it names no property');
      return;
    }

    const values = new Map<string, string[]>();
    const mapped: Place[] = [];
    for (const [value, entry] of discriminator.get('mapping').entries()) {
      const target = this.mappedBy(entry);
      if (!target) continue;
      cached(values, target.pointer, () => []).push(value);
      mapped.push(target);
    }
    const fallback = this.mappedBy(discriminator.child('defaultMapping'));

    // A parent without a union stands for any schema that extends it, or that it maps.
    if (!draft.anyOf) {
      // One that maps itself may be a child that repeats the mapping of its family.
      const isItself = ({ pointer }: Place): boolean => pointer === place.pointer;
      const descendants = this.components.descendantsOf(place);
      if (descendants.length === 0 && mapped.some(isItself)) return;
      const heirs = [...(mapped.some(isItself) ? [place] : mapped), ...descendants];
      if (heirs.length === 0) return;
      if (mapped.length === 0) heirs.push(place);
      if (fallback) heirs.push(fallback);
      draft.anyOf = unique(heirs.map((heir) => this.refer(heir))).map(($ref) => ({ $ref }));
    }
    draft.discriminator = { property, values, ...(fallback && { fallback: fallback.pointer }) };
  }

  /** The schema that a mapping names, by its name or by a reference. */
  private mappedBy(entry: Place): Place | undefined {
    const name = isRecord(entry.value) ? entry.value.$ref : entry.value;
    if (typeof name !== 'string') return undefined;
    const component = this.components.container.child(name);
    return component.exists ? component : entry.resolve(name);
  }
}

/** `{ nullable: true }` as a branch or a part is how many documents spell "or null". */
function isBareNullable(draft: Draft): boolean {
  return typeof draft === 'object' && draft.nullable === true && !constrains(draft);
}

/** Adds the parts of an `allOf`. Those that only annotate are merged, and so is a lone one. */
function withParts(own: Target, all: readonly Draft[]): DraftObject {
  let draft = own;
  const parts: Draft[] = [];
  for (const part of all) {
    if (constrains(part)) parts.push(part);
    else if (typeof part === 'object') draft = { ...part, ...draft };
  }
  const [first] = parts;
  if (first === undefined) return draft;
  const isLone = parts.length === 1 && typeof first === 'object' && !constrains(draft);
  return isLone ? { ...first, ...draft } : { ...draft, allOf: parts };
}

function readFields(
  draft: Target,
  place: Place,
  keys: readonly string[],
  read: (place: Place) => Draft,
): void {
  if (keys.includes('properties')) {
    const entries = place.get('properties').entries();
    if (entries.length > 0)
      draft.properties = Object.fromEntries(entries.map(([name, one]) => [name, read(one)]));
  }
  if (keys.includes('patternProperties')) {
    const entries = place.get('patternProperties').entries();
    const usable = entries.flatMap(([key, one]) => {
      const pattern = patternAt(one, key);
      return pattern === undefined ? [] : [[pattern, read(one)] as const];
    });
    if (usable.length > 0) draft.patternProperties = Object.fromEntries(usable);
    // What a lost pattern allowed must not be refused as additional.
    if (usable.length < entries.length) return;
  }
  if (keys.includes('additionalProperties'))
    draft.additionalProperties = read(place.child('additionalProperties'));
}

/** Before JSON Schema 2020-12, a tuple was a list under `items`, then `additionalItems`. */
function readElements(draft: Target, place: Place, read: (place: Place) => Draft): void {
  const items = place.child('items');
  const [tuple, rest] = isList(items.value)
    ? [items, place.child('additionalItems')]
    : [place.get('prefixItems'), items];
  const prefixItems = tuple.items().map(read);
  if (prefixItems.length > 0) draft.prefixItems = prefixItems;
  if (rest.exists) draft.items = read(rest);
}
