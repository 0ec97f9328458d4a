/**
 * Latin, Greek, Cyrillic, Armenian, Hebrew, Arabic, Devanagari, Thai, kana, Han and Hangul, as far as
 * every supported compiler knows them. Node's Unicode is newer, so its letters alone would not do.
 */
const KNOWN =
  '0-z\\u00c0-\\u024f\\u0370-\\u06ff\\u0900-\\u097f\\u0e00-\\u0e7f\\u1e00-\\u1eff\\u3040-\\u30ff\\u4e00-\\u9fef\\uac00-\\ud7a3';
// eslint-disable-next-line no-misleading-character-class -- ranges of code points, marks among them
const WORD = new RegExp(`(?:(?=[${KNOWN}])(?=\\p{ID_Continue})[\\p{L}\\p{N}\\p{M}])+`, 'gu');

/** The runs of letters and digits in a name, after Unicode normalising. */
function wordsOf(name: string): string[] {
  return name.normalize('NFKC').match(WORD) ?? [];
}

function capitalised(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase().match(WORD)?.[0] ?? first);
}

/** A digit or a combining mark cannot start an identifier. */
function startable(name: string): string {
  return name === '' || /^\p{ID_Start}/u.test(name) ? name : `_${name}`;
}

/** `pet-store` as `PetStore`; empty when the name has no letter or digit. */
export function pascalCase(name: string): string {
  return startable(wordsOf(name).map(capitalised).join(''));
}

/** `Get_Pet` as `getPet`, and `APIKeys` as `apiKeys`; empty when the name has no letter or digit. */
export function camelCase(name: string): string {
  const [first = '', ...rest] = wordsOf(name);
  const lowered = first.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase());
  return startable(lowered + rest.map(capitalised).join(''));
}

/** Hands out names, each once; a name that is taken gets a number. */
export class Names {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  claim(wanted: string): string {
    let name = wanted;
    let count = this.counts.get(wanted) ?? 1;
    while (this.taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${++count}`;
    this.counts.set(wanted, count);
    this.taken.add(name);
    return name;
  }

  /**
   * Names all the items, in their order. Those that `isExact` come first, then the other firsts of
   * their name, so that neither a changed spelling nor a number takes a name that the document uses.
   */
  claimAll<Item>(
    items: readonly Item[],
    wanted: (item: Item) => string,
    isExact: (item: Item, name: string) => boolean,
  ): Map<Item, string> {
    const wishes = items.map((item) => ({ item, name: wanted(item) }));
    const given = new Map<Item, string>();
    for (const { item, name } of [
      ...wishes.filter((wish) => isExact(wish.item, wish.name)),
      ...wishes,
    ]) {
      if (!given.has(item) && !this.taken.has(name)) given.set(item, this.claim(name));
    }
    return new Map(wishes.map(({ item, name }) => [item, given.get(item) ?? this.claim(name)]));
  }
}
