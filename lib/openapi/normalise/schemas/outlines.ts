import { cached } from '../values.js';
import {
  typesOf,
  type Definitions,
  type Discriminator,
  type Draft,
  type DraftObject,
} from './draft.js';

/** What a schema says of one value, gathered through `$ref` and `allOf`. */
export interface Outline {
  /** The schemas that all apply to the value, itself first. */
  readonly parts: readonly DraftObject[];
  /** Each property's declarations. */
  readonly properties: ReadonlyMap<string, readonly Draft[]>;
}

export type Access = 'readOnly' | 'writeOnly';

const EMPTY: Outline = { parts: [], properties: new Map() };

/** Answers questions that reach across references. The definitions have no empty cycles. */
export class Outlines {
  private readonly outlines = new Map<Draft, Outline>();
  private readonly mentions = new Map<Draft, ReadonlySet<string>>();
  private readonly marks = {
    readOnly: new Map<Draft, boolean>(),
    writeOnly: new Map<Draft, boolean>(),
  };

  /** By what the children of a discriminated parent extend. */
  private readonly inherited = new Map<Draft, Discriminator>();

  constructor(readonly definitions: Definitions) {
    for (const [key, { draft }] of definitions) {
      const base = definitions.get(`base:${key}`);
      if (base && typeof draft === 'object' && draft.discriminator)
        this.inherited.set(base.draft, draft.discriminator);
    }
  }

  /** The discriminators of the parents that a schema extends. */
  discriminatorsAbove(draft: Draft): Discriminator[] {
    return this.inherited.size > 0
      ? this.of(draft).parts.flatMap((part) => this.inherited.get(part) ?? [])
      : [];
  }

  requires(draft: Draft, name: string): boolean {
    return this.of(draft).parts.some(({ required }) => required?.includes(name));
  }

  target(key: string): Draft {
    return this.definitions.get(key)?.draft ?? true;
  }

  of(draft: Draft): Outline {
    if (typeof draft === 'boolean') return EMPTY;
    if (draft.$ref !== undefined) return this.of(this.target(draft.$ref));
    return cached(this.outlines, draft, () => {
      const parts = new Set([draft, ...(draft.allOf ?? []).flatMap((part) => this.of(part).parts)]);
      const properties = new Map<string, Draft[]>();
      for (const part of parts) {
        for (const [name, property] of Object.entries(part.properties ?? {}))
          cached(properties, name, () => []).push(property);
      }
      return { parts: [...parts], properties };
    });
  }

  /** Whether a property with this schema travels in one direction only. */
  isMarked(draft: Draft, access: Access): boolean {
    if (typeof draft === 'boolean') return false;
    if (draft[access]) return true;
    const { $ref, allOf, anyOf } = draft;
    if ($ref === undefined && !allOf && !anyOf) return false;
    return cached(this.marks[access], draft, () => {
      const isMarked = (one: Draft): boolean => this.isMarked(one, access);
      if ($ref !== undefined) return isMarked(this.target($ref));
      const branches = (anyOf ?? []).filter((branch) => !isNull(branch));
      return (allOf ?? []).some(isMarked) || (branches.length > 0 && branches.every(isMarked));
    });
  }

  markedIn(draft: Draft, access: Access): string[] {
    const names: string[] = [];
    for (const [name, declarations] of this.of(draft).properties)
      if (declarations.some((one) => this.isMarked(one, access))) names.push(name);
    return names;
  }

  /** The properties that it declares or requires, in any branch. */
  mentionedIn(draft: Draft): ReadonlySet<string> {
    return cached(this.mentions, draft, () => {
      const names = this.of(draft).parts.flatMap(
        ({ properties = {}, required = [], anyOf = [] }) => [
          ...Object.keys(properties),
          ...required,
          ...anyOf.flatMap((branch) => [...this.mentionedIn(branch)]),
        ],
      );
      return new Set(names);
    });
  }
}

function isNull(draft: Draft): boolean {
  return typeof draft === 'object' && typesOf(draft).join() === 'null';
}
