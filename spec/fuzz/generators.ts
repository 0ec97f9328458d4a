import fc from 'fast-check';

type Part = string | fc.Arbitrary<string>;

const arbitraryOf = (part: Part) => (typeof part === 'string' ? fc.constant(part) : part);

export const sequence = (...parts: Part[]) =>
  fc.tuple(...parts.map(arbitraryOf)).map((texts) => texts.join(''));

export const choice = (...parts: Part[]) => fc.oneof(...parts.map(arbitraryOf));

export const optional = (...parts: Part[]) => choice('', sequence(...parts));

export const run = (alphabet: string, minLength: number, maxLength = minLength) =>
  fc.string({ unit: fc.constantFrom(...Array.from(alphabet)), minLength, maxLength, size: 'max' });

export const digits = (minLength: number, maxLength = minLength) =>
  run('0123456789', minLength, maxLength);

/** A number of fixed width, which is often at an end of its range. */
export const padded = (min: number, max: number, width = 2) =>
  fc
    .oneof(
      { arbitrary: fc.integer({ min, max }), weight: 3 },
      fc.constantFrom(min, min + 1, max - 1, max),
    )
    .map((number) => String(number).padStart(width, '0'));

/** Half of the texts stay as they are. The others have characters put in, cut out or replaced. */
export function mistyped(texts: fc.Arbitrary<string>, alphabet: string) {
  const edit = fc.tuple(fc.nat(999), fc.nat(1), run(`${alphabet} \n\0٣`, 0, 1));
  const edits = fc.oneof(fc.constant([]), fc.array(edit, { minLength: 1, maxLength: 3 }));
  return fc.tuple(texts, edits).map(([original, changes]) =>
    changes.reduce((text, [position, cut, added]) => {
      const at = position % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + cut);
    }, original),
  );
}

/** JSON in which a few members are removed, replaced, added, or copied from elsewhere in it. */
export function damaged(
  originals: fc.Arbitrary<unknown>,
  keys: readonly string[],
  junk: fc.Arbitrary<unknown>,
) {
  const edit = fc.record({
    action: fc.constantFrom('remove', 'replace', 'add', 'copy'),
    at: fc.noBias(fc.nat(9999)),
    from: fc.noBias(fc.nat(9999)),
    key: fc.constantFrom(...keys),
    value: junk,
  });
  return fc.tuple(originals, fc.array(edit, { maxLength: 5 })).map(([original, edits]) => {
    const root = { data: copyOf(original) };
    for (const { action, at, from, key, value } of edits) {
      const members = membersOf(root);
      const [owner, name] = members[at % members.length]!;
      const [sourceOwner, sourceName] = members[from % members.length]!;
      if (action === 'copy') put(owner, name, Reflect.get(sourceOwner, sourceName));
      else if (action === 'replace' || owner === root) put(owner, name, value);
      else if (action === 'add') put(owner, key, value);
      else Reflect.deleteProperty(owner, name);
    }
    return copyOf(root.data);
  });
}

const copyOf = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));

const membersOf = (owner: object): [object, string][] =>
  Object.entries(owner).flatMap(([key, member]: [string, unknown]) => [
    [owner, key],
    ...(typeof member === 'object' && member ? membersOf(member) : []),
  ]);

/** Unlike an assignment, this takes `__proto__` for a key like any other. */
function put(owner: object, key: string, value: unknown) {
  const flags = { enumerable: true, configurable: true, writable: true };
  Object.defineProperty(owner, key, { value: copyOf(value), ...flags });
}
