import { ANNOTATIONS, type JsonType, type SchemaObject } from '../../model.js';
import type { Place } from '../place.js';

// Schemas are read into drafts, the drafts are rid of empty cycles, and then each is written out
// once for every view that is used.

/** A valid schema that still holds what only OpenAPI knows. Its `$ref` is a key of `Definitions`. */
export type Draft = boolean | DraftObject;

export interface DraftObject extends SchemaObject {
  readonly allOf?: readonly Draft[];
  readonly anyOf?: readonly Draft[];
  readonly properties?: Readonly<Record<string, Draft>>;
  readonly nullable?: true;
  readonly readOnly?: true;
  readonly writeOnly?: true;
  /** It tells the branches of `anyOf` apart. */
  readonly discriminator?: Discriminator;
}

export interface Discriminator {
  readonly property: string;
  /** The values that select a definition, by its pointer. */
  readonly values: ReadonlyMap<string, readonly string[]>;
  /** The pointer of the definition that an absent or unknown value selects. */
  readonly fallback?: string;
}

export interface Definition {
  readonly name: string;
  readonly place: Place;
  readonly draft: Draft;
}

export type Definitions = ReadonlyMap<string, Definition>;

const NEVER_REFUSING = new Set([...ANNOTATIONS, 'nullable', 'readOnly', 'writeOnly']);

/** Whether any keyword but the excepted ones can refuse a value. */
export function constrains(draft: Draft, ...except: readonly string[]): boolean {
  if (typeof draft === 'boolean') return !draft;
  return Object.keys(draft).some((key) => !NEVER_REFUSING.has(key) && !except.includes(key));
}

export function split(draft: DraftObject): { annotations: DraftObject; constraints: DraftObject } {
  const entries = Object.entries(draft);
  return {
    annotations: Object.fromEntries(entries.filter(([key]) => NEVER_REFUSING.has(key))),
    constraints: Object.fromEntries(entries.filter(([key]) => !NEVER_REFUSING.has(key))),
  };
}

export function typesOf({ type = [] }: SchemaObject): readonly JsonType[] {
  return typeof type === 'string' ? [type] : type;
}

/** The schemas that describe the same value as the draft does. */
export function branchesOf({ allOf, anyOf }: DraftObject): readonly Draft[] {
  return allOf && anyOf ? [...allOf, ...anyOf] : (allOf ?? anyOf ?? []);
}

export function fieldsOf(draft: DraftObject): Draft[] {
  const { properties = {}, patternProperties = {}, additionalProperties = true } = draft;
  return [...Object.values(properties), ...Object.values(patternProperties), additionalProperties];
}

export function elementsOf({ prefixItems = [], items = true }: DraftObject): Draft[] {
  return [...prefixItems, items];
}
