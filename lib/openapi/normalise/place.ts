import { checkDepth } from './limits.js';
import { asText, cached, isList, isRecord } from './values.js';

interface Source {
  readonly document: unknown;
  readonly warnings: Set<string>;
  readonly targets: Map<string, Place | undefined>;
}

/** A value of the document, of which nothing is assumed, and where it stands. */
export class Place {
  private constructor(
    readonly value: unknown,
    /** In one spelling, tilde-escaped only, so that it identifies the place. */
    readonly pointer: string,
    private readonly source: Source,
  ) {}

  static root(document: unknown, warnings: Set<string>): Place {
    return new Place(document, '#', { document, warnings, targets: new Map() });
  }

  get exists(): boolean {
    return this.value != null;
  }

  warn(message: string): void {
    this.source.warnings.add(`${this.pointer}: ${message}`);
  }

  /** A member as it is written, even if that is a reference. */
  child(key: string): Place {
    const token = /[~/]/.test(key) ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key;
    return new Place(memberOf(this.value, key), `${this.pointer}/${token}`, this.source);
  }

  /** A member, or what it refers to: documents put references anywhere. */
  get(key: string): Place {
    return this.child(key).follow();
  }

  text(key: string): string | undefined {
    if (memberOf(this.value, key) == null) return undefined;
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
    if (!target) return new Place(undefined, this.pointer, this.source);
    return isRecord(target.value) && Object.keys(beside).length > 0
      ? new Place({ ...target.value, ...beside }, target.pointer, this.source)
      : target;
  }

  /** What a reference that stands here names, with a warning if that is nothing. */
  resolve(reference: string): Place | undefined {
    const target = this.find(reference);
    if (!target) this.warn(`the reference ${reference} leads nowhere`);
    return target;
  }

  find(reference: string): Place | undefined {
    return cached(this.source.targets, reference, () =>
      // A name may hold a percent sign that nobody escaped.
      reference.startsWith('#/')
        ? (this.walk(decoded(reference)) ?? this.walk(reference))
        : undefined,
    );
  }

  private walk(pointer: string): Place | undefined {
    let place = new Place(this.source.document, '#', this.source);
    for (const token of tokensOf(pointer)) {
      // Bundling may have left a reference where the pointer expects its target.
      for (let hops = 0; memberOf(place.value, token) === undefined; hops++) {
        const reference = memberOf(place.value, '$ref');
        if (typeof reference !== 'string' || hops > 0) return undefined;
        place = tokensOf(decoded(reference)).reduce(
          (parent, key) => parent.child(key),
          new Place(this.source.document, '#', this.source),
        );
      }
      place = place.child(token);
    }
    return place;
  }
}

export function tokensOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function memberOf(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    ? Reflect.get(value, key)
    : undefined;
}

function decoded(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    return reference;
  }
}
