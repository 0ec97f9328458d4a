import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../../support/is-record.js';
import { isJsonType } from '../../../support/media-types.js';
import type { JsonType } from '../../model.js';
import type { Place } from '../place.js';
import { asText, isJson, isList, unique, type Writable } from '../values.js';
import { typesOf, type DraftObject } from './draft.js';
import { unicodePattern } from './patterns.js';

/** A schema as the document has it. */
export type Raw = Readonly<Record<string, unknown>>;

/** A draft that is being filled. */
export type Target = Writable<DraftObject>;

const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'] as const;

/** Whether a schema stands for raw bytes, in the spelling of OpenAPI 2, 3.0 or 3.1. */
export function isBinary({ type, format, contentMediaType, contentEncoding }: Raw): boolean {
  if (type === 'file') return true;
  if (format !== 'binary' && contentMediaType === undefined && contentEncoding === undefined)
    return false;
  if (type !== undefined && ![type].flat().includes('string')) return false;
  if (contentEncoding !== undefined) return contentEncoding === 'binary';
  if (format !== undefined) return format === 'binary';
  return typeof contentMediaType === 'string' && !isJsonType(contentMediaType);
}

/** Keywords whose meaning depends on others, so that they are settled when all have been read. */
const DEPENDENT = new Set([
  'exclusiveMinimum',
  'exclusiveMaximum',
  'format',
  'contentMediaType',
  'contentEncoding',
  'const',
  'enum',
]);

/** The keywords that hold no schema. One with a value that it cannot have is left out. */
export function plainKeywordsOf(place: Place, raw: Raw, keys: readonly string[]): Target {
  const draft: Target = {};
  let isSettled = raw.type !== 'file';
  for (const key of keys) {
    if (DEPENDENT.has(key)) isSettled = false;
    if (!read(draft, key, raw[key], place))
      place.child(key).warn('ignored, as its value is not valid');
  }
  if (!isSettled) settle(draft, raw, place);
  const remark = remarkOn(raw);
  if (remark) draft.description = [draft.description, remark].filter(Boolean).join('\n\n');
  return draft;
}

/** What no type can say: the names of an enum's values, or the keys that a map may have. */
function remarkOn(raw: Raw): string | undefined {
  const names = raw['x-enum-varnames'] ?? raw['x-enumNames'];
  if (
    isList(raw.enum) &&
    isList(names) &&
    names.length === raw.enum.length &&
    isJson([raw.enum, names])
  )
    return raw.enum
      .map((value, index) => `- ${JSON.stringify(value)}: ${asText(names[index]) ?? ''}`)
      .join('\n');
  const keys = isRecord(raw.propertyNames) ? raw.propertyNames.enum : undefined;
  return isList(keys) ? `Its keys are among: ${keys.map(asText).join(', ')}.` : undefined;
}

/** A type that lists `null` is meant to allow it, whatever an enum or a part beside it says. */
export function listsNull(draft: DraftObject): boolean {
  return isList(draft.type) && draft.type.includes('null');
}

function settle(draft: Target, raw: Raw, place: Place): void {
  if (raw.exclusiveMinimum === true && draft.minimum !== undefined) {
    draft.exclusiveMinimum = draft.minimum;
    delete draft.minimum;
  }
  if (raw.exclusiveMaximum === true && draft.maximum !== undefined) {
    draft.exclusiveMaximum = draft.maximum;
    delete draft.maximum;
  }
  if (draft.enum && listsNull(draft)) draft.nullable = true;
  if (isBinary(raw)) {
    if (listsNull(draft)) draft.nullable = true;
    draft.type = 'string';
    draft.format = 'binary';
  }
  if (isJson(raw.const)) {
    if (draft.enum?.every((value) => !isDeepStrictEqual(value, raw.const)))
      place.warn('its enum is ignored, as it lacks its const');
    draft.enum = [raw.const];
  }
  reconcileEnum(draft, place);
}

export function patternAt(place: Place, pattern: string): string | undefined {
  const valid = unicodePattern(pattern);
  if (valid === undefined) place.warn('ignored, as it is not a JavaScript pattern');
  else if (valid !== pattern) place.warn(`rewritten for Unicode mode as ${valid}`);
  return valid;
}

/** Copies a keyword into the draft, and says whether its value was acceptable. */
function read(draft: Target, key: string, value: unknown, place: Place): boolean {
  switch (key) {
    case 'type': {
      const names = isList(value) ? value : [value];
      const types = unique(names.map(typeNamed));
      if (!types.every((type) => type !== undefined)) return false;
      const [first] = types;
      // An empty `type:` says nothing, unlike an unquoted `null` in a list.
      if (!first || value === null) return false;
      draft.type = types.length > 1 ? types : first;
      return true;
    }
    case 'title':
    case 'description': {
      const text = place.text(key);
      if (text) draft[key] = text;
      return true;
    }
    case 'format':
      // Validators look formats up in a plain object.
      if (typeof value !== 'string' || value in Object.prototype) return false;
      if (value !== 'binary') draft.format = value;
      return true;
    case 'pattern': {
      const text = place.text(key);
      const pattern = text && patternAt(place.child(key), text);
      if (pattern) draft.pattern = pattern;
      return true;
    }
    case 'enum': {
      const values = place.get(key).value;
      if (!isList(values) || values.length === 0 || !isJson(values)) return false;
      draft.enum = unique(values);
      return true;
    }
    case 'required': {
      const names = place.get(key).value;
      if (!isList(names)) return false;
      const texts = names.flatMap((name) => asText(name) ?? []);
      if (texts.length > 0) draft.required = unique(texts);
      return texts.length === names.length;
    }
    case 'default':
      if (!isJson(value)) return false;
      draft.default = value;
      return true;
    case 'example':
    case 'examples': {
      const examples =
        key === 'examples' && isList(value) ? value : key === 'example' ? [value] : [];
      const usable = examples.filter((example) => isJson(example));
      if (usable.length > 0) draft.examples = [...(draft.examples ?? []), ...usable];
      return true;
    }
    case 'x-nullable':
    case 'nullable':
    case 'readOnly':
    case 'writeOnly':
    case 'deprecated':
    case 'uniqueItems':
      if (place.flag(key)) draft[key === 'x-nullable' ? 'nullable' : key] = true;
      return place.flag(key) || value === false || value === 'false';
    case 'minLength':
    case 'maxLength':
    case 'minItems':
    case 'maxItems':
    case 'minProperties':
    case 'maxProperties':
      if (typeof value !== 'number' || !Number.isInteger(value) || value < 0) return false;
      draft[key] = value;
      return true;
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
    case 'multipleOf':
      if (typeof value === 'boolean') return key.startsWith('exclusive');
      if (typeof value !== 'number' || !Number.isFinite(value)) return false;
      if (key === 'multipleOf' && value <= 0) return false;
      draft[key] = value;
      return true;
    default:
      return true;
  }
}

function typeNamed(name: unknown): JsonType | undefined {
  if (name === 'file') return 'string';
  const text = name === null ? 'null' : asText(name)?.toLowerCase();
  return TYPES.find((type) => type === text);
}

/** Where `type` refuses values that `enum` lists, the author meant them to be allowed. */
function reconcileEnum(draft: Target, place: Place): void {
  if (!draft.enum || !draft.type) return;
  const types = typesOf(draft);
  if (draft.enum.includes(null) && !types.includes('null')) draft.nullable = true;
  const fits = (value: unknown): boolean =>
    value === null || types.some((type) => hasType(value, type));
  if (draft.enum.every(fits)) return;

  const advice = types.includes('string')
    ? '. Quote its values: unquoted, 010 is read as 10, and 1.10 as 1.1'
    : '';
  place.warn(`its enum does not agree with its type${advice}`);
  if (types.includes('string'))
    draft.enum = unique(
      draft.enum.map((value) => (fits(value) ? value : (asText(value) ?? value))),
    );
  else if (types.includes('array')) delete draft.enum;
  if (draft.enum && !draft.enum.every(fits)) delete draft.type;
}

function hasType(value: unknown, type: JsonType): boolean {
  if (type === 'integer') return Number.isInteger(value);
  if (type === 'array') return isList(value);
  return type === 'object' ? isRecord(value) : typeof value === type;
}
