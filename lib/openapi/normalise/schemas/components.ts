import { isRecord } from '../../../support/is-record.js';
import { checkDepth } from '../limits.js';
import { tokensOf, type Place } from '../place.js';
import { cached, isList } from '../values.js';

/** Tokens of a pointer that say nothing about what it names. */
const STRUCTURE =
  /^(components|schemas?|paths|content|properties|responses|definitions|\$defs|(all|any|one)Of|[\w*]+\/.+)$/;

/** The schemas under `components`, and which of them extends which. */
export class Components {
  readonly container: Place;
  /** In the document's order, by pointer. */
  readonly all = new Map<string, Place>();
  private readonly names = new Map<string, string>();
  private readonly children = new Map<string, Place[]>();

  constructor(root: Place) {
    this.container = root.get('components').get('schemas');
    for (const [name, place] of this.container.entries()) {
      this.all.set(place.pointer, place);
      this.names.set(place.pointer, name);
      for (const parent of parentsOf(place)) cached(this.children, parent, () => []).push(place);
    }
  }

  /** A component's name, or one made from the place of any other schema. */
  nameOf({ pointer }: Place): string {
    return (
      this.names.get(pointer) ??
      (tokensOf(pointer)
        .filter((token) => !STRUCTURE.test(token))
        .join('_') ||
        'Schema')
    );
  }

  descendantsOf(parent: Place): Place[] {
    const found = new Set<Place>();
    for (let generation = [parent], depth = 0; generation.length > 0; depth++) {
      checkDepth(depth, parent.pointer);
      generation = generation
        .flatMap(({ pointer }) => this.children.get(pointer) ?? [])
        .filter((child) => !found.has(child) && found.add(child));
    }
    return [...found];
  }
}

function parentsOf(place: Place): string[] {
  if (!isRecord(place.value) || !isList(place.value.allOf)) return [];
  return place.value.allOf.flatMap((part) =>
    isRecord(part) && typeof part.$ref === 'string' ? (place.find(part.$ref)?.pointer ?? []) : [],
  );
}
