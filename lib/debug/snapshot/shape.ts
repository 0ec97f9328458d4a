import { binaryText } from '../../support/placeholders.js';
import { brandOf, classesOf, lineageOf, read, readBuiltIn, readInherited } from './reflection.js';

/** What there is to copy of an object. Its parts are read one by one, as far as there is room. */
export type Shape =
  | { readonly form: 'value'; readonly value: unknown }
  | { readonly form: 'list'; readonly items: Iterable<unknown>; readonly size: number }
  | { readonly form: 'fields'; readonly keys: readonly string[]; readonly read: Reader }
  | {
      readonly form: 'error';
      readonly type: 'Fault' | 'Error';
      readonly head: Head;
      readonly keys: string[];
      readonly cause: unknown;
    }
  | {
      readonly form: 'collection';
      readonly type: 'Map' | 'Set';
      readonly items: Iterable<unknown>;
      readonly size: number;
    };

type Reader = (key: string) => unknown;
type Head = Readonly<Record<string, unknown>>;

// Cast: the class that all typed arrays extend has no global name.
const TypedArray = Reflect.getPrototypeOf(Uint8Array) as { prototype: object };

const value = (standIn: unknown): Shape => ({ form: 'value', value: standIn });

/** By class name. Each throws for an object that only has the name. */
const BUILT_INS = new Map<string, (object: object, name: string) => Shape>([
  ['Date', (date) => value(isoOf(new Date(Date.prototype.getTime.call(date))))],
  ['URL', (url) => value(readBuiltIn(URL, 'href', url))],
  ['RegExp', (pattern) => value(`/${String(readBuiltIn(RegExp, 'source', pattern))}/`)],
  ['String', (text) => value(String.prototype.valueOf.call(text))],
  ['Number', (number) => value(Number.prototype.valueOf.call(number))],
  ['Boolean', (flag) => value(Boolean.prototype.valueOf.call(flag))],
  ['TypedArray', (array, name) => sized(name, readBuiltIn(TypedArray, 'length', array))],
  ['ArrayBuffer', (buffer, name) => sized(name, readBuiltIn(ArrayBuffer, 'byteLength', buffer))],
  ['DataView', (view, name) => sized(name, readBuiltIn(DataView, 'byteLength', view))],
  [
    'Map',
    (map) => collection('Map', Map.prototype.entries.call(map), readBuiltIn(Map, 'size', map)),
  ],
  [
    'Set',
    (set) => collection('Set', Set.prototype.values.call(set), readBuiltIn(Set, 'size', set)),
  ],
]);

export function shapeOf(object: object): Shape {
  if (Array.isArray(object)) {
    const size = Number(read(object, 'length'));
    return { form: 'list', items: itemsOf(object, size), size };
  }
  const lineage = lineageOf(object);
  const classes = classesOf(lineage);
  const brand = brandOf(lineage);
  if (brand === 'Result') return resultShape(object);
  if (brand === 'Maybe') return value(read(object, 'value') ?? null);
  if (brand === 'AsyncResult' || brand === 'AsyncMaybe') return value(`[${brand}]`);
  if (brand === 'Fault') return errorShape(object, 'Fault', faultHead(object));
  if (classes.includes('Error'))
    return errorShape(object, 'Error', errorHead(object, lineage, classes));
  return builtInShape(object, classes) ?? instanceShape(object, classes);
}

function builtInShape(object: object, classes: readonly string[]): Shape | undefined {
  const builtIn = classes.find((name) => BUILT_INS.has(name)) ?? '';
  try {
    return BUILT_INS.get(builtIn)?.(object, classes[0] ?? builtIn);
  } catch {
    // A class of the user's, such as the `Map` of a game.
    return undefined;
  }
}

function instanceShape(object: object, [name = '']: readonly string[]): Shape {
  const keys = Object.keys(object);
  // A promise, a `Response`, a class with private fields: `{}` would say that it is empty.
  if (keys.length === 0 && name !== '' && name !== 'Object') return value(`[${name}]`);
  return { form: 'fields', keys, read: (key) => read(object, key) };
}

function resultShape(result: object): Shape {
  const isOk = Object.hasOwn(result, 'value');
  return {
    form: 'fields',
    keys: [isOk ? 'ok' : 'err'],
    // Under `twotrack debug`, an Err's `error` is a getter of ours.
    read: (): unknown => (isOk ? read(result, 'value') : Reflect.get(result, 'error')),
  };
}

function faultHead(fault: object): Head {
  const [code, category, message] = ['code', 'category', 'message'].map((key) => read(fault, key));
  return { code, category, message };
}

function errorHead(error: object, lineage: readonly object[], classes: readonly string[]): Head {
  // An aborted or timed-out request gives one of these, which keeps all behind getters.
  const isDom = classes.includes('DOMException') && error instanceof DOMException;
  const field = (key: string): unknown =>
    isDom ? readBuiltIn(DOMException, key, error) : readInherited(lineage, key);
  return { name: field('name'), message: field('message'), code: field('code') };
}

function errorShape(error: object, type: 'Fault' | 'Error', head: Head): Shape {
  // An AggregateError's `errors` are not enumerable.
  const keys = new Set([...Object.keys(error), 'errors']);
  for (const key of [...Object.keys(head), '$type', 'cause', 'stack']) keys.delete(key);
  return {
    form: 'error',
    type,
    head,
    keys: [...keys].filter((key) => read(error, key) !== undefined),
    cause: read(error, 'cause'),
  };
}

function collection(type: 'Map' | 'Set', items: Iterable<unknown>, size: unknown): Shape {
  return { form: 'collection', type, items, size: Number(size) };
}

function sized(name: string, size: unknown): Shape {
  return value(binaryText(name, Number(size)));
}

function isoOf(date: Date): string {
  return Number.isNaN(date.getTime()) ? '[Invalid Date]' : date.toISOString();
}

function* itemsOf(array: object, size: number): Iterable<unknown> {
  for (let index = 0; index < size; index++) yield read(array, index);
}
