import { typesOf, type Draft, type DraftObject } from './draft.js';
import type { Outlines } from './outlines.js';

/**
 * The properties that one part of an `allOf` declares as objects and a later part as something else, each with
 * that declaration. By the letter no value fits both; an envelope's `data` is refined in this way.
 */
export function refinedIn(
  part: Draft,
  later: readonly Draft[],
  outlines: Outlines,
): Map<string, Draft> {
  const typeOf = (declarations: readonly Draft[]): string | undefined =>
    declarations
      .flatMap((one) => outlines.of(one).parts)
      .map((one: DraftObject) => typesOf(one).filter((type) => type !== 'null'))
      .find((types) => types.length === 1)?.[0];

  const refined = new Map<string, Draft>();
  const { properties } = outlines.of(part);
  for (const [name, declarations] of later.flatMap((one) => [...outlines.of(one).properties])) {
    if (typeOf(properties.get(name) ?? []) !== 'object') continue;
    const [type, declaration] = [typeOf(declarations), declarations.at(-1)];
    if (type && type !== 'object' && declaration !== undefined) refined.set(name, declaration);
  }
  return refined;
}
