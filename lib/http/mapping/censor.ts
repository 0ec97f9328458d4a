// Finds the errors in a value and replaces them, before any serialiser or hook can read them.
import { hasToJson, Walk, type Key } from '../../faults/internal.js';
import { defineField } from '../../support/define-field.js';
import { defineHidden } from '../../support/define-hidden.js';
import { isNativeError, isSensitive, PUBLIC, withPublicMessages } from './hiding.js';

/** A search that remembers nothing gives up past these limits, since the value may be circular. */
const UNTRACKED_DEPTH = 24;
const UNTRACKED_MEMBERS = 1_000_000;

/** Well within the call stack. */
const TRACKED_DEPTH = 500;

/** Returns the value itself if it holds no error, or else a copy of the objects that lead to one. */
export function censor(value: unknown): unknown {
  if (!isObject(value)) return value;
  const isClean =
    new Search(UNTRACKED_DEPTH, UNTRACKED_MEMBERS).isClean(value, '', 0) ||
    new Search(TRACKED_DEPTH, Infinity, new Set()).isClean(value, '', 0);
  return isClean ? value : replaceErrors(value);
}

/** Proves that a value holds no error. It runs for every response, and allocates nothing for plain data. */
class Search {
  constructor(
    private readonly maxDepth: number,
    private budget: number,
    private readonly visited?: Set<object>,
  ) {}

  /** Returns `false` if it finds an error, and also if it gives up. */
  isClean(object: object, key: Key, depth: number): boolean {
    if (this.visited?.has(object)) return !readsKey(object);
    this.visited?.add(object);
    if (depth > this.maxDepth || this.budget < 0) return false;
    if (object.constructor === Object && !hasToJson(object))
      return this.hasCleanFields(object, depth);

    if (isSensitive(object)) return false;
    const json = jsonOf(object, key);
    if (!isObject(json)) return true;
    if (json !== object && isSensitive(json)) return false;
    const members = membersOf(json);
    if (!Array.isArray(members)) return this.hasCleanFields(members, depth);
    this.budget -= members.length;
    for (let index = 0; index < members.length; index++) {
      const item: unknown = members[index];
      if (isObject(item) && !this.isClean(item, index, depth + 1)) return false;
    }
    return true;
  }

  private hasCleanFields(object: object, depth: number): boolean {
    let count = 0;
    for (const name in object) {
      count++;
      // Cast: the loop found the key. Reading it in place lets the engine skip the lookup.
      const field = (object as Record<string, unknown>)[name];
      if (isObject(field)) {
        if (!this.isClean(field, name, depth + 1)) return false;
      } else if (name === '$type' && isSensitive(object)) return false;
    }
    this.budget -= count;
    return true;
  }
}

/** One distinct object in a value. */
interface Part {
  /** What a serialiser reads in place of the object. */
  readonly json: unknown;
  readonly parents: Part[];
  readonly members: [key: string, member: unknown, part: Part | undefined][];
  /** What is sent: the object itself, its copy, or the public form of an error. */
  output: unknown;
}

/** Works without recursion and reads each object once, so that cycles and any depth are kept. */
function replaceErrors(root: object): unknown {
  const walk = new Walk(PUBLIC);
  const parts = new Map<object, Part>();
  const partsByKey = new Map<string, Map<object, Part>>();
  const unread: Part[] = [];
  const changed = new Set<Part>();

  const partOf = (object: object, key: string): Part => {
    let known = parts;
    if (readsKey(object)) {
      known = partsByKey.get(key) ?? new Map<object, Part>();
      partsByKey.set(key, known);
    }
    const part = known.get(object) ?? createPart(object, key);
    known.set(object, part);
    return part;
  };
  const createPart = (object: object, key: string): Part => {
    // A native error's `toJSON` is called, because it is the program's own choice of what to send.
    const isWritten = isSensitive(object) && !isNativeError(object);
    const read = isWritten ? object : jsonOf(object, key);
    const hasError = isObject(read) && isSensitive(read);
    // A schema could ask a native error for its message and stack, so an empty object replaces it.
    const json = hasError ? (isNativeError(read) ? {} : withPublicMessages(read)) : read;
    const part: Part = { json, parents: [], members: [], output: object };
    if (hasError) changed.add(part);
    // An error has no `json` to read further, because the walk writes all of it.
    if (isObject(json)) unread.push(part);
    else if (hasError) part.output = walk.writeNext(read, key);
    return part;
  };

  const top = partOf(root, '');
  for (const parent of unread) {
    // Cast: only parts whose JSON is an object are queued.
    for (const [key, member] of Object.entries(membersOf(parent.json as object))) {
      const part = isObject(member) ? partOf(member, key) : undefined;
      part?.parents.push(parent);
      parent.members.push([key, member, part]);
    }
  }
  // The loop also visits the parts that it adds.
  for (const part of changed) {
    for (const parent of part.parents) changed.add(parent);
    if (isObject(part.json)) part.output = emptyCopyOf(part.json);
  }
  for (const part of changed) if (isObject(part.json)) fillCopy(part);
  return top.output;
}

function emptyCopyOf(json: object): unknown {
  if (json instanceof Map) return new Map();
  if (json instanceof Set) return new Set();
  // The copy keeps its class, which a serialiser's filter may depend on.
  return Array.isArray(json) ? [] : Object.create(Reflect.getPrototypeOf(json));
}

function fillCopy({ members, output }: Part): void {
  // Cast: `emptyCopyOf` returns an object.
  const copy = output as object;
  const values = members.map(([, member, part]) => (part ? part.output : member));
  members.forEach(([key], index) => {
    if (copy instanceof Set) copy.add(values[index]);
    else if (!(copy instanceof Map)) defineField(copy, key, values[index]);
    else if (index % 2 === 1) copy.set(values[index - 1], values[index]);
  });
  // The copy is already the result of `toJSON`, and a second call could return the errors again.
  if (hasToJson(copy)) defineHidden(copy, { toJSON: undefined });
}

/** Returns the contents of a Set, the alternating keys and values of a Map, or else the object. */
function membersOf(json: object): object {
  if (json instanceof Map) return Array.from<unknown>(json).flat();
  if (json instanceof Set) return Array.from<unknown>(json);
  return ArrayBuffer.isView(json) ? [] : json;
}

/** Returns what a serialiser reads in place of an object. Dates and bytes hold no error, and are skipped. */
function jsonOf(object: object, key: Key): unknown {
  if (!hasToJson(object)) return object;
  return object instanceof Date || ArrayBuffer.isView(object) ? null : object.toJSON(String(key));
}

/** Whether an object's JSON may depend on the key under which it is written. */
function readsKey(object: object): boolean {
  return hasToJson(object) && !(object instanceof Date) && object.toJSON.length > 0;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
