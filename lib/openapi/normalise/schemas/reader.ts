import { checkDepth } from '../limits.js';
import type { Place } from '../place.js';
import { cached, isList, isRecord, unique, type Writable } from '../values.js';
import { Components } from './components.js';
import {
  constrains,
  split,
  type Definition,
  type Definitions,
  type Draft,
  type DraftObject,
} from './draft.js';
import { patternAt, plainKeywordsOf } from './keywords.js';
import { negationOf } from './negation.js';

type Raw = Readonly<Record<string, unknown>>;
type Target = Writable<DraftObject>;

/** A schema that YAML aliases repeat is referred to, not copied, when it holds more than these. */
const LARGEST_COPY = 50;

/** Reads schemas into drafts. What they refer to is queued, so that no chain deepens the stack. */
export class SchemaReader {
  private readonly components: Components;
  private readonly ignoresSiblings: boolean;
  private readonly referred = new Map<string, Place>();
  private readonly seen = new Map<Raw, { place: Place; size: number }>();
  private count = 0;
  private recursiveAnchor: Place | undefined;

  constructor(root: Place) {
    this.components = new Components(root);
    this.ignoresSiblings = /^3(\.0|$)/.test(root.text('openapi') ?? '');
  }

  read(place: Place, depth = 0): Draft {
    const raw = place.value;
    if (typeof raw === 'boolean') return raw;
    if (!isRecord(raw)) {
      if (place.exists) place.warn('taken as any value, as it is not a schema');
      return true;
    }
    checkDepth(depth, place.pointer);
    const first = this.seen.get(raw);
    if (first && depth > 0 && first.size > LARGEST_COPY && first.place.pointer !== place.pointer)
      return { $ref: this.refer(first.place) };

    // Unbounded while it is being read, so that an alias inside itself becomes a reference.
    const visit = { place, size: Infinity };
    if (!first) this.seen.set(raw, visit);
    const start = this.count++;
    const outerAnchor = this.recursiveAnchor;
    if (raw.$recursiveAnchor === true) this.recursiveAnchor = place;
    const draft = this.readObject(place, raw, depth);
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
    const components = [...definitions].filter(([pointer]) => this.components.all.has(pointer));
    const order = new Map([...this.components.all.keys()].map((pointer, at) => [pointer, at]));
    components.sort(([one], [other]) => (order.get(one) ?? 0) - (order.get(other) ?? 0));
    return new Map([...components, ...definitions]);
  }

  private refer(target: Place): string {
    return cached(this.referred, target.pointer, () => target).pointer;
  }

  private readObject(place: Place, raw: Raw, depth: number): Draft {
    const draft = plainKeywordsOf(place, raw);
    const target = this.targetOf(place, raw);
    const reference = target && { $ref: this.refer(target) };
    // OpenAPI 3.0 ignores all that stands beside a `$ref`, but authors rely on the annotations.
    if (reference && this.ignoresSiblings) return { ...reference, ...split(draft).annotations };

    const read = (child: Place): Draft => this.read(child, depth + 1);
    readFields(draft, place, raw, read);
    readElements(draft, place, raw, read);
    const not = raw.not === undefined ? undefined : negationOf(place.child('not'), read);
    if (not !== undefined) draft.not = not;

    const list = (key: string): Draft[] =>
      raw[key] === undefined ? [] : place.get(key).items().map(read);
    const [union, second] = [list('oneOf'), list('anyOf')]
      .filter((branches) => branches.length > 0)
      .map((branches) => branches.map((one) => (isBareNullable(one) ? NULL : one)));
    if (union) draft.anyOf = union;
    if (raw.discriminator !== undefined) this.readDiscriminator(draft, place);

    const parts = [reference ?? true, ...list('allOf'), second ? { anyOf: second } : true];
    return withParts(draft, parts);
  }

  private targetOf(place: Place, { $ref, $recursiveRef }: Raw): Place | undefined {
    if (typeof $ref === 'string') return place.resolve($ref);
    if ($ref !== undefined) place.child('$ref').warn('ignored, as it is not text');
    return $recursiveRef === '#' ? this.recursiveAnchor : undefined;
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
      const name = isRecord(entry.value) ? entry.value.$ref : entry.value;
      if (typeof name !== 'string') continue;
      const component = this.components.container.child(name);
      const target = component.exists ? component : entry.resolve(name);
      if (!target) continue;
      cached(values, target.pointer, () => []).push(value);
      mapped.push(target);
    }

    // A parent without a union stands for any schema that extends it, or that it maps.
    if (!draft.anyOf) {
      const heirs = [...mapped, ...this.components.descendantsOf(place)];
      if (heirs.every(({ pointer }) => pointer === place.pointer)) return;
      if (mapped.length === 0) heirs.push(place);
      draft.anyOf = unique(heirs.map((heir) => this.refer(heir))).map(($ref) => ({ $ref }));
    }
    draft.discriminator = { property, values };
  }
}

const NULL = { type: 'null' } as const;

/** `{ nullable: true }` as a branch or a part is how many documents spell "or null". */
function isBareNullable(draft: Draft): boolean {
  return typeof draft === 'object' && draft.nullable === true && !constrains(draft);
}

/** Adds the parts of an `allOf`. Those that only annotate are merged, and so is a lone one. */
function withParts(own: Target, all: readonly Draft[]): Draft {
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

function readFields(draft: Target, place: Place, raw: Raw, read: (place: Place) => Draft): void {
  if (raw.properties !== undefined) {
    const entries = place.get('properties').entries();
    if (entries.length > 0)
      draft.properties = Object.fromEntries(entries.map(([name, one]) => [name, read(one)]));
  }
  if (raw.patternProperties !== undefined) {
    const entries = place.get('patternProperties').entries();
    const usable = entries.flatMap(([key, one]) => {
      const pattern = patternAt(one, key);
      return pattern === undefined ? [] : [[pattern, read(one)] as const];
    });
    if (usable.length > 0) draft.patternProperties = Object.fromEntries(usable);
    // What a lost pattern allowed must not be refused as additional.
    if (usable.length < entries.length) return;
  }
  if (raw.additionalProperties !== undefined)
    draft.additionalProperties = read(place.child('additionalProperties'));
}

/** Before JSON Schema 2020-12, a tuple was a list under `items`, then `additionalItems`. */
function readElements(draft: Target, place: Place, raw: Raw, read: (place: Place) => Draft): void {
  const [tuple, rest] = isList(raw.items) ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
  const prefixItems = raw[tuple] === undefined ? [] : place.get(tuple).items().map(read);
  if (prefixItems.length > 0) draft.prefixItems = prefixItems;
  if (raw[rest] !== undefined) draft.items = read(place.child(rest));
}
