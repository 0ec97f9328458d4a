import { isRecord } from '../../support/is-record.js';
import { escapeToken, unescapeToken } from '../../support/json-pointer.js';
import { percentDecoded } from '../percent-decoded.js';
import { withoutSelf } from '../self-reference.js';
import { checkDepth } from './limits.js';
import { asText, cached, isList } from './values.js';

/** A schema's level takes two tokens of a pointer; the third leaves room for what leads to it. */
const TOKENS_PER_LEVEL = 3;

interface Source {
  readonly document: unknown;
  readonly warnings: Set<string>;
  readonly targets: Map<string, Place | undefined>;
}

/** A value of the document, of which nothing is assumed, and where it stands. */
export class Place {
  private knownPointer: string | undefined = undefined;

  private constructor(
    readonly value: unknown,
    private readonly source: Source,
    private readonly parent?: Place,
    private readonly key = '',
  ) {}

  static root(document: unknown, warnings: Set<string>): Place {
    return new Place(document, { document, warnings, targets: new Map() });
  }

  /** In one spelling, tilde-escaped only, so that it identifies the place. */
  get pointer(): string {
    const { parent, key } = this;
    return (this.knownPointer ??= parent ? `${parent.pointer}/${escapeToken(key)}` : '#');
  }

  get exists(): boolean {
    return this.value != null;
  }

  warn(message: string): void {
    this.source.warnings.add(`${this.pointer}: ${message}`);
  }

  /** Whether the document is older than OpenAPI 3.1. */
  get isBefore31(): boolean {
    const version = asText(memberOf(this.source.document, 'openapi'));
    return version === undefined ? this.isSwagger : /^3(\.0|$)/.test(version);
  }

  get is32(): boolean {
    return /^3\.2(\.|$)/.test(asText(memberOf(this.source.document, 'openapi')) ?? '');
  }

  get isSwagger(): boolean {
    const { document } = this.source;
    return (
      memberOf(document, 'swagger') !== undefined && memberOf(document, 'openapi') === undefined
    );
  }

  /** A member as it is written, even if that is a reference. */
  child(key: string): Place {
    const member = memberOf(this.value, key);
    return member instanceof Place ? member : new Place(member, this.source, this, key);
  }

  /** A member, or what it refers to: documents put references anywhere. */
  get(key: string): Place {
    return this.child(key).follow();
  }

  text(key: string): string | undefined {
    const value = memberOf(this.value, key) ?? undefined;
    if (value === undefined || typeof value === 'string') return value;
    const member = this.get(key);
    const text = asText(member.value);
    if (text === undefined && member.exists) member.warn('ignored, as it is not text');
    return text;
  }

  flag(key: string): boolean {
    const value = memberOf(this.value, key);
    return value === true || value === 'true';
  }

  /** The description, ready to be spread. */
  described(): { description?: string } {
    const description = this.text('description');
    return description ? { description } : {};
  }

  /** An object's members, references not followed. */
  entries(): [string, Place][] {
    if (isRecord(this.value)) return Object.keys(this.value).map((key) => [key, this.child(key)]);
    if (this.exists) this.warn('ignored, as it is not an object');
    return [];
  }

  /** A list's items, references not followed. */
  items(): Place[] {
    if (isList(this.value)) return this.value.map((_item, index) => this.child(String(index)));
    if (this.exists) this.warn('ignored, as it is not a list');
    return [];
  }

  /** The end of a chain of references. What stands beside a `$ref` overrides its target. */
  follow(depth = 0): Place {
    if (!isRecord(this.value) || typeof this.value.$ref !== 'string') return this;
    checkDepth(depth, this.pointer);
    const { $ref, ...beside } = this.value;
    const target = this.resolve($ref)?.follow(depth + 1);
    if (!target) return this.holding(undefined);
    return isRecord(target.value) && Object.keys(beside).length > 0
      ? target.holding({ ...target.value, ...beside })
      : target;
  }

  /** What a reference that stands here names, with a warning if that is nothing. */
  resolve(reference: string): Place | undefined {
    const target = this.find(reference);
    if (!target) this.warn(`the reference ${reference} leads nowhere`);
    return target;
  }

  find(reference: string, depth = 0): Place | undefined {
    return cached(this.source.targets, reference, () => {
      if (!reference.startsWith('#/')) return undefined;
      // Until it is found, so that a pointer that passes through itself leads nowhere.
      this.source.targets.set(reference, undefined);
      const pointer = percentDecoded(reference);
      // A name may hold a percent sign that nobody escaped.
      return (
        this.walk(pointer, depth) ??
        (pointer === reference ? undefined : this.walk(reference, depth))
      );
    });
  }

  /** What a URI names, if that is a place in this document. */
  findUri(uri: string): Place | undefined {
    return this.find(withoutSelf(uri, memberOf(this.source.document, '$self')));
  }

  /** Another value in this place. Members of it that are places keep their own pointers. */
  holding(value: unknown): Place {
    return new Place(value, this.source, this.parent, this.key);
  }

  /** Bundling may have left a reference where the pointer expects what that refers to. */
  private walk(pointer: string, depth: number): Place | undefined {
    const tokens = tokensOf(pointer);
    checkDepth(Math.max(depth, tokens.length / TOKENS_PER_LEVEL), pointer);
    let place: Place | undefined = new Place(this.source.document, this.source);
    for (const token of tokens) {
      const passed = new Set<Place>();
      while (place && memberOf(place.value, token) === undefined) {
        if (passed.has(place)) return undefined;
        passed.add(place);
        const reference = memberOf(place.value, '$ref');
        checkDepth(passed.size, pointer);
        place = typeof reference === 'string' ? place.find(reference, depth + 1) : undefined;
      }
      place = place?.child(token);
    }
    return place;
  }
}

export function tokensOf(pointer: string): string[] {
  const tokens = pointer.split('/').slice(1);
  return pointer.includes('~') ? tokens.map(unescapeToken) : tokens;
}

function memberOf(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    ? Reflect.get(value, key)
    : undefined;
}
