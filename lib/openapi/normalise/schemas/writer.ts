import type { NamedSchema, Schema, SchemaObject } from '../../model.js';
import { MAX_SCHEMAS, NormaliseError } from '../limits.js';
import { cached, unique, type Writable } from '../values.js';
import { Bytes, carrierOfElements, carrierOfFields, type Carrier } from './bytes.js';
import { inheritedDiscriminator, taggedBranches } from './discriminators.js';
import { constrains, type Definitions, type Draft, type DraftObject } from './draft.js';
import { orNull } from './nullable.js';
import { reachedFrom, reachingOneWay } from './one-way.js';
import { Outlines, type Access } from './outlines.js';
import { refinedIn } from './refinements.js';

export type Direction = 'input' | 'output';

interface View {
  readonly direction: Direction;
  readonly carrier: Carrier;
  /** Properties that a schema around this one, of the same value, has left out. */
  readonly omitted: readonly string[];
  /** The schemas around this one that describe the same value. */
  readonly around: readonly DraftObject[];
  /** Whether this is inside a repeated declaration, where repeating more might never end. */
  readonly isRepeat: boolean;
  /** Whether a request can hold this. Narrower tags would then refuse a value of a child's own type. */
  readonly isSent: boolean;
}

interface Variant extends Pick<View, 'direction' | 'carrier' | 'omitted'> {
  readonly key: string;
  schema?: Schema;
}

const LEFT_OUT = { input: 'readOnly', output: 'writeOnly' } as const satisfies Record<
  Direction,
  Access
>;
const NONE = [] as const;
const OPENAPI_KEYWORDS = new Set(['nullable', 'readOnly', 'writeOnly', 'discriminator']);
const DEPENDS_ON_VIEW = new Set([
  '$ref',
  'format',
  'allOf',
  'anyOf',
  'properties',
  'required',
  'patternProperties',
  'additionalProperties',
  'items',
  'prefixItems',
]);

type Keywords = Record<string, unknown>;

/** Writes drafts out as plain JSON Schema, as they are seen in a direction and a carrier. */
export class SchemaWriter {
  private readonly outlines: Outlines;
  private readonly bytes: Bytes;
  /** The definitions that a request sees differently from a response. */
  private readonly twoSided: ReadonlySet<string>;
  /** By `$ref`. */
  private readonly variants = new Map<string, Variant>();
  private readonly pending: Variant[] = [];
  /** The definitions that a request can hold. */
  private readonly sent: ReadonlySet<string>;
  private count = 0;

  constructor(
    private readonly definitions: Definitions,
    private readonly hasOneWay: boolean,
    sentSchemas: readonly Draft[],
  ) {
    this.outlines = new Outlines(definitions);
    this.bytes = new Bytes(this.outlines);
    this.sent = reachedFrom(sentSchemas, this.outlines);
    this.twoSided = hasOneWay ? reachingOneWay(this.outlines) : new Set();
  }

  write(draft: Draft, direction: Direction, carrier: Carrier = 'text'): Schema {
    return this.schemaOf(draft, {
      direction,
      carrier,
      omitted: NONE,
      around: NONE,
      isRepeat: false,
      isSent: direction === 'input',
    });
  }

  /** What the written schemas refer to, and the given definitions whether they are used or not. */
  namedSchemas(included: readonly string[]): Map<string, NamedSchema> {
    this.writePending();
    for (const key of included) {
      const inText = this.variants.has(key) || this.variants.has(`input:${key}`);
      // One that no JSON uses keeps its bytes.
      const carrier = inText ? 'text' : this.bytes.areIn({ $ref: key }, 'part') ? 'part' : 'parts';
      this.refer(key, { direction: 'output', carrier, omitted: NONE });
    }
    this.writePending();

    const byKey = new Map<string, [string, Variant][]>();
    for (const entry of this.variants) cached(byKey, entry[1].key, () => []).push(entry);
    const named = new Map<string, NamedSchema>();
    for (const [key, { name }] of this.definitions) {
      const variants = (byKey.get(key) ?? []).sort(([one], [other]) => one.length - other.length);
      const inText = variants.some(([, { carrier }]) => carrier === 'text');
      for (const [reference, { direction, carrier, omitted, schema = true }] of variants) {
        const upload = inText && carrier !== 'text' ? 'Upload' : '';
        const without = omitted.length > 0 ? `_without_${omitted.join('_')}` : '';
        const isInput = direction === 'input';
        named.set(reference, { name: `${name}${upload}${without}`, isInput, schema });
      }
    }
    return named;
  }

  private writePending(): void {
    for (let variant; (variant = this.pending.pop());) {
      const { key, direction, carrier, omitted } = variant;
      const view = {
        direction,
        carrier,
        omitted,
        around: NONE,
        isRepeat: false,
        isSent: this.sent.has(key),
      };
      variant.schema = this.schemaOf(this.outlines.target(key), view);
    }
  }

  /** The `$ref` of a definition in a view. Views in which it looks the same share one. */
  private refer(key: string, view: Omit<Variant, 'key'>): string {
    const omitted = view.omitted.length > 0 ? this.omittedFrom(key, view) : NONE;
    const direction = this.twoSided.has(key) ? view.direction : 'output';
    const carrier = this.bytes.carrierOf(key, view.carrier);
    const reference =
      (direction === 'input' ? 'input:' : '') +
      (carrier === 'text' ? '' : `${carrier}:`) +
      (omitted.length > 0 ? `without${JSON.stringify(omitted)}:` : '') +
      key;
    if (!this.variants.has(reference)) {
      const variant: Variant = { key, direction, carrier, omitted };
      this.variants.set(reference, variant);
      this.pending.push(variant);
    }
    return reference;
  }

  /** The omitted properties that a definition has, and would not leave out by itself. */
  private omittedFrom(key: string, { direction, omitted }: Omit<Variant, 'key'>): string[] {
    const target = this.outlines.target(key);
    const mentioned = this.outlines.mentionedIn(target);
    const own = new Set(this.outlines.markedIn(target, LEFT_OUT[direction]));
    return omitted.filter((name) => mentioned.has(name) && !own.has(name)).sort();
  }

  private schemaOf(draft: Draft, view: View): Schema {
    if (typeof draft === 'boolean') return draft;
    if (++this.count > MAX_SCHEMAS)
      throw new NormaliseError(`The document works out to more than ${MAX_SCHEMAS} schemas`);

    const schema: Writable<SchemaObject> = {};
    const keys = Object.keys(draft);
    // Cast: what is not OpenAPI's own is copied as it is, and then replaced where it holds drafts.
    for (const key of keys)
      if (!OPENAPI_KEYWORDS.has(key)) (schema as Keywords)[key] = (draft as Keywords)[key];
    if (keys.some((key) => DEPENDS_ON_VIEW.has(key))) this.applyView(schema, draft, view);
    return keys.includes('nullable') ? orNull(schema) : schema;
  }

  private applyView(schema: Writable<SchemaObject>, draft: DraftObject, view: View): void {
    if (draft.$ref !== undefined) {
      schema.$ref = this.refer(draft.$ref, view);
      return;
    }
    if (draft.format === 'binary' && view.carrier !== 'part' && view.carrier !== 'item')
      delete schema.format;
    this.writeElements(schema, draft, view);

    const own = this.hasOneWay ? this.outlines.markedIn(draft, LEFT_OUT[view.direction]) : NONE;
    const inner = own.length > 0 ? { ...view, omitted: unique([...view.omitted, ...own]) } : view;
    this.writeFields(schema, draft, inner);
    if (!draft.allOf && !draft.anyOf) return;
    this.writeBranches(schema, draft, { ...inner, around: [...view.around, draft] });
    if (draft.patternProperties) movePatternsIntoPart(schema);
  }

  private writeElements(schema: Writable<SchemaObject>, draft: DraftObject, view: View): void {
    const { items, prefixItems } = draft;
    if (items === undefined && !prefixItems) return;
    const inner = inside(view, carrierOfElements(view.carrier));
    if (items !== undefined) schema.items = this.schemaOf(items, inner);
    if (prefixItems) schema.prefixItems = prefixItems.map((item) => this.schemaOf(item, inner));
  }

  private writeFields(schema: Writable<SchemaObject>, draft: DraftObject, view: View): void {
    const { properties, required, patternProperties, additionalProperties } = draft;
    const inner = inside(view, carrierOfFields(view.carrier));
    const written = (entries: [string, Draft][]): [string, Schema][] =>
      entries.map(([name, field]) => [name, this.schemaOf(field, inner)]);
    if (additionalProperties !== undefined)
      schema.additionalProperties = this.schemaOf(additionalProperties, inner);
    if (patternProperties)
      schema.patternProperties = Object.fromEntries(written(Object.entries(patternProperties)));
    if (!properties && !required) return;

    const omitted = new Set(view.omitted);
    const names = (required ?? []).filter((name) => !omitted.has(name));
    const fields = written(Object.entries(properties ?? {}).filter(([name]) => !omitted.has(name)));
    // A name that is only required here gets its declaration repeated, so that its type is at hand.
    // Beside a schema for additional properties, that would exempt it from the schema.
    for (const name of typeof additionalProperties === 'object' ? NONE : names) {
      if (properties && Object.hasOwn(properties, name)) continue;
      const declaration = view.isRepeat ? true : this.declarationOf(name, draft, view);
      fields.push([name, this.schemaOf(declaration, { ...inner, isRepeat: true })]);
    }
    if (fields.length > 0) schema.properties = Object.fromEntries(fields);
    else delete schema.properties;
    if (names.length > 0) schema.required = names;
    else delete schema.required;
  }

  private declarationOf(name: string, draft: DraftObject, { around }: View): Draft {
    const declared = [draft, ...around]
      .flatMap((owner) => this.outlines.of(owner).properties.get(name) ?? [])
      .find((declaration) => constrains(declaration));
    return declared ?? true;
  }

  /** A part without the properties that later ones refine, and what it required of those. */
  private withoutRefined(part: Draft, later: readonly Draft[], view: View): Schema[] {
    const refined = refinedIn(part, later, this.outlines);
    if (refined.size === 0) return [this.schemaOf(part, view)];
    const required = [...refined].filter(([name]) => this.outlines.requires(part, name));
    return [
      this.schemaOf(part, { ...view, omitted: unique([...view.omitted, ...refined.keys()]) }),
      ...required.map(([name, declaration]) =>
        this.schemaOf({ properties: { [name]: declaration }, required: [name] }, view),
      ),
    ];
  }

  private writeBranches(schema: Writable<SchemaObject>, draft: DraftObject, view: View): void {
    const { allOf = [], anyOf } = draft;
    const parts = allOf
      .flatMap((part, index) => this.withoutRefined(part, allOf.slice(index + 1), view))
      .filter((part) => constrains(part));
    if (parts.length > 0) schema.allOf = parts;
    else if (draft.allOf) delete schema.allOf;

    if (!anyOf) return;
    const discriminator =
      draft.discriminator ??
      (view.isSent ? undefined : inheritedDiscriminator(draft, this.outlines));
    const all = discriminator ? taggedBranches(draft, discriminator, this.outlines) : anyOf;
    const possible = all.filter((branch) => branch !== false);
    schema.anyOf = possible.length > 0 ? possible.map((one) => this.schemaOf(one, view)) : [false];
  }
}

/** The view of a property or an item, which is another value. */
function inside({ direction, isRepeat, isSent }: View, carrier: Carrier): View {
  return { direction, carrier, omitted: NONE, around: NONE, isRepeat, isSent };
}

/** Ajv's validator throws where `patternProperties` stands beside a branch that the value fails. */
function movePatternsIntoPart(schema: Writable<SchemaObject>): void {
  const { allOf = [], properties, patternProperties = {}, additionalProperties } = schema;
  const part: Writable<SchemaObject> = { patternProperties };
  if (additionalProperties !== undefined) {
    part.additionalProperties = additionalProperties;
    // The declared properties must still not count as additional.
    if (properties)
      part.properties = Object.fromEntries(Object.keys(properties).map((name) => [name, true]));
  }
  schema.allOf = [...allOf, part];
  delete schema.patternProperties;
  delete schema.additionalProperties;
}
