import { cached } from '../values.js';
import { branchesOf, elementsOf, fieldsOf, type Draft } from './draft.js';
import type { Outlines } from './outlines.js';

/**
 * What carries a value: a multipart body, a field of it, an item of such a field, or text such as
 * JSON. Only a field or its item can be bytes.
 */
export type Carrier = 'parts' | 'part' | 'item' | 'text';

export function carrierOfFields(carrier: Carrier): Carrier {
  return carrier === 'parts' ? 'part' : 'text';
}

export function carrierOfElements(carrier: Carrier): Carrier {
  return carrier === 'part' ? 'item' : 'text';
}

/** Finds the bytes that a carrier can really send. */
export class Bytes {
  private readonly known = new Map<string, boolean>();

  constructor(private readonly outlines: Outlines) {}

  areIn(draft: Draft, carrier: Carrier): boolean {
    if (carrier === 'text' || typeof draft === 'boolean') return false;
    const { $ref, format } = draft;
    if ($ref !== undefined)
      return cached(this.known, `${carrier}:${$ref}`, () =>
        this.areIn(this.outlines.target($ref), carrier),
      );
    return (
      (format === 'binary' && carrier !== 'parts') ||
      branchesOf(draft).some((branch) => this.areIn(branch, carrier)) ||
      fieldsOf(draft).some((field) => this.areIn(field, carrierOfFields(carrier))) ||
      elementsOf(draft).some((element) => this.areIn(element, carrierOfElements(carrier)))
    );
  }

  /** One carrier for all those in which a definition looks the same. */
  carrierOf(key: string, carrier: Carrier): Carrier {
    if (!this.areIn({ $ref: key }, carrier)) return 'text';
    const target = this.outlines.target(key);
    return carrier === 'item' && typeof target === 'object' && target.format === 'binary'
      ? 'part'
      : carrier;
  }
}
