import { bigintText, CIRCULAR, TOO_DEEP, UNREADABLE } from '../../support/placeholders.js';
import type { Snapshot } from '../flow.js';
import { cut } from './cut.js';
import { REDACTED, type Redaction } from './redaction.js';
import { GETTER, isProxy, nameOf, read } from './reflection.js';
import { shapeOf, type Shape } from './shape.js';

const MAX_TEXT_LENGTH = 500;
const MAX_KEY_LENGTH = 100;
const MAX_ENTRIES = 50;
const MAX_DEPTH = 6;
const PAST_MAX_DEPTH = MAX_DEPTH + 1;
const SURE_CAUSES = 10;

/** The size of one snapshot: the characters of its texts and keys, and a flat rate for each value. */
const ROOM = 5000;
const VALUE_SIZE = 20;

type Field = [key: string, value: Snapshot];

/** Copies any value as plain JSON of a bounded size. It never throws. */
export function snapshotOf(value: unknown, redaction: Redaction): Snapshot {
  return new Copier(redaction).copy(value, 0);
}

class Copier {
  private room = ROOM;
  private causes = 0;
  private readonly ancestors: object[] = [];

  constructor(private readonly redaction: Redaction) {}

  copy(value: unknown, depth: number): Snapshot {
    this.room -= VALUE_SIZE;
    if (value === null || typeof value === 'boolean') return value;
    // Adding zero turns -0 into the 0 that JSON would make of it.
    if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : `[${value}]`;
    try {
      return typeof value === 'object' ? this.object(value, depth) : this.text(textOf(value));
    } catch {
      // A proxy's trap threw, or a module's export is not initialised yet.
      return UNREADABLE;
    }
  }

  private text(text: string): string {
    const copied = cut(text, MAX_TEXT_LENGTH, this.redaction.inText);
    this.room -= copied.length;
    return copied;
  }

  private object(object: object, depth: number): Snapshot {
    if (isProxy(object)) return '[Proxy]';
    if (this.ancestors.includes(object)) return CIRCULAR;
    if (depth > MAX_DEPTH) return TOO_DEEP;
    this.ancestors.push(object);
    try {
      return this.shape(object, shapeOf(object), depth + 1);
    } finally {
      this.ancestors.pop();
    }
  }

  private shape(object: object, shape: Shape, depth: number): Snapshot {
    switch (shape.form) {
      case 'value':
        return this.copy(shape.value, depth);
      case 'list':
        return this.list(shape.items, shape.size, depth);
      case 'collection':
        return { $type: shape.type, entries: this.list(shape.items, shape.size, depth) };
      case 'fields':
        // Unlike assignment, this makes a key `__proto__` a field like any other.
        return Object.fromEntries(this.fields(shape.keys, shape.read, depth));
      case 'error':
        return this.error(object, shape, depth);
    }
  }

  /** The texts that say what went wrong, and why, have a place even when the room is used up. */
  private error(error: object, shape: Extract<Shape, { form: 'error' }>, depth: number): Snapshot {
    const head = Object.entries(shape.head)
      .filter(([, field]) => field !== undefined)
      .map(([key, field]) => this.field(key, field, this.room > 0 ? depth : PAST_MAX_DEPTH));
    const rest = this.fields(shape.keys, (key) => read(error, key), depth);
    const cause = shape.cause === undefined ? [] : [this.cause(shape.cause, depth)];
    return Object.fromEntries([['$type', shape.type], ...head, ...rest, ...cause]);
  }

  /** A cause lies as deep as its effect. The first few are always copied, the rest as room allows. */
  private cause(cause: unknown, depth: number): Field {
    const hasPlace = this.causes++ < SURE_CAUSES || this.room > 0;
    return this.field('cause', cause, hasPlace ? depth - 1 : PAST_MAX_DEPTH);
  }

  private list(items: Iterable<unknown>, size: number, depth: number): Snapshot[] {
    const copied: Snapshot[] = [];
    let isSecret = false;
    for (const item of items) {
      if (this.isFull(copied)) return [...copied, `[${size - copied.length} more]`];
      copied.push(isSecret ? REDACTED : this.copy(item, depth));
      // A pair is a key and its value, in a Map as in a list of headers.
      isSecret = size === 2 && typeof item === 'string' && this.hides(item);
    }
    return copied;
  }

  private fields(
    keys: readonly string[],
    valueOf: (key: string) => unknown,
    depth: number,
  ): Field[] {
    const copied: Field[] = [];
    for (const key of keys) {
      if (this.isFull(copied)) return [...copied, ['…', `[${keys.length - copied.length} more]`]];
      copied.push(this.field(key, valueOf(key), depth));
    }
    return copied;
  }

  private field(key: string, value: unknown, depth: number): Field {
    const name = cut(key, MAX_KEY_LENGTH, this.redaction.inText);
    this.room -= name.length;
    return [name, this.copy(this.hides(key) ? REDACTED : value, depth)];
  }

  private hides(key: string): boolean {
    return this.redaction.hides(key.slice(0, MAX_TEXT_LENGTH));
  }

  private isFull(entries: readonly unknown[]): boolean {
    return entries.length >= MAX_ENTRIES || this.room <= 0;
  }
}

/** A string, or a stand-in for a primitive or a function that JSON lacks. */
function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint') return bigintText(value);
  if (value === GETTER) return '[Getter]';
  if (typeof value === 'symbol') return value.toString();
  return value === undefined ? '[undefined]' : `[Function ${nameOf(value) || 'anonymous'}]`;
}
