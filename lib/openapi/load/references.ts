import { isRecord } from '../../support/is-record.js';
import { withoutSelf } from '../self-reference.js';
import { circleTest } from './circles.js';
import {
  findTarget,
  isNode,
  isReference,
  toPointer,
  type Node,
  type Reference,
  type Target,
} from './pointer.js';
import { isReferable, kindOfChild, type Kind } from './structure.js';

/** A key of a node, and the way there. */
interface Slot {
  readonly parent: Node;
  readonly key: string;
  readonly kind: Kind;
  /** The parent's own slot, or its keys where it was reached by a `$ref`. */
  readonly above: Slot | readonly string[];
}

export interface BrokenReference {
  readonly reference: string;
  /** Where it stands. */
  readonly pointer: string;
  readonly isCircular: boolean;
  /** Whether it is an example or a link, which a client can do without. */
  readonly isDispensable: boolean;
  /** Takes it out of the document. */
  readonly remove: () => void;
}

interface Linked {
  readonly broken: readonly BrokenReference[];
  /** Whether a `$ref` or a discriminator names another file. */
  readonly needsOtherFiles: boolean;
  /** Whether a `$ref` gave way to what it names, so that the document may have grown. */
  readonly hasGrown: boolean;
}

function keysOf({ above, key }: Slot): string[] {
  return [...('parent' in above ? keysOf(above) : above), key];
}

/**
 * Settles the references within one document, in place. Where OpenAPI allows a `$ref`, it becomes a
 * plain JSON pointer; elsewhere, as for an operation or a description, it gives way to its target.
 */
export function linkReferences(document: Node): Linked {
  return new Linker(document).link();
}

class Linker {
  private readonly seen = new Set<Node>();
  /** Grows while it is worked through, so that a long chain of schemas needs no deep stack. */
  private readonly pending: Slot[] = [];
  /** By pointer, `#anchor` or `$id`. */
  private readonly targets = new Map<string, Target | undefined>();
  private readonly isCircular = circleTest((reference, file) => ({
    file,
    root: this.find(reference)?.value,
    keys: [],
  }));
  /** What each reference gave way to. Were it made anew each time, a circle would never close. */
  private readonly inlined = new Map<Reference, unknown>();
  private readonly broken: BrokenReference[] = [];
  private needsOtherFiles = false;

  constructor(private readonly document: Node) {}

  link(): Linked {
    this.visitChildren(this.document, 'document', []);
    for (const slot of this.pending) this.settle(slot);
    const { broken, needsOtherFiles, inlined } = this;
    return { broken, needsOtherFiles, hasGrown: inlined.size > 0 };
  }

  private visit(slot: Slot): void {
    const node = slot.parent[slot.key];
    if (!isNode(node)) return;
    if (isReference(node)) {
      node.$ref = withoutSelf(node.$ref, this.document.$self);
      this.pending.push(slot);
      if (!isReferable(slot.kind)) return;
    }
    if (this.seen.has(node)) return;
    this.seen.add(node);

    if (slot.kind === 'schema') this.noteNames(node, slot);
    if (slot.kind === 'discriminator') this.noteMappings(node);
    // Older drafts write a tuple as a list of `items`.
    const isTuple = slot.kind === 'schema' && Array.isArray(node);
    this.visitChildren(node, isTuple ? { each: 'schema' } : slot.kind, slot);
  }

  private visitChildren(parent: Node, parentKind: Kind, above: Slot['above']): void {
    for (const key of Object.keys(parent)) {
      if (!isNode(parent[key])) continue;
      const kind = kindOfChild(parentKind, key);
      if (kind !== 'data') this.visit({ parent, key, kind, above });
    }
  }

  private noteNames(value: Node, slot: Slot): void {
    const { $anchor, $id } = value;
    const target = (): Target => ({ value, parent: slot.parent, keys: keysOf(slot) });
    if (typeof $anchor === 'string') this.targets.set(`#${$anchor}`, target());
    if (typeof $id === 'string') this.targets.set($id, target());
  }

  private noteMappings(discriminator: Node): void {
    const note = (owner: Node, key: string): void => {
      const target = owner[key];
      if (typeof target === 'string') owner[key] = withoutSelf(target, this.document.$self);
      this.needsOtherFiles ||= namesFile(owner[key]);
    };
    const { mapping } = discriminator;
    if (isNode(mapping)) for (const key of Object.keys(mapping)) note(mapping, key);
    note(discriminator, 'defaultMapping');
  }

  private find(reference: string): Target | undefined {
    const target = this.targets.get(reference) ?? findTarget(this.document, reference);
    this.targets.set(reference, target);
    return target;
  }

  private settle(slot: Slot): void {
    const { parent, key, kind } = slot;
    const node = parent[key];
    if (!isReference(node)) return;
    const target = this.find(node.$ref);

    if (target === undefined || this.isCircular(node, '')) {
      this.needsOtherFiles ||= !node.$ref.startsWith('#');
      this.broken.push({
        reference: node.$ref,
        pointer: toPointer(keysOf(slot)),
        isCircular: target !== undefined,
        isDispensable: kind === 'example' || kind === 'link',
        remove: () => Reflect.deleteProperty(parent, key),
      });
    } else if (isReferable(kind)) {
      node.$ref = toPointer(target.keys);
      // The target may lie where nothing else leads, as in an extension.
      if (isNode(target.value) && !this.seen.has(target.value)) {
        const { keys } = target;
        this.visit({
          parent: target.parent,
          key: keys.at(-1) ?? '',
          kind,
          above: keys.slice(0, -1),
        });
      }
    } else {
      if (!this.inlined.has(node)) this.inlined.set(node, withSiblings(target.value, node));
      parent[key] = this.inlined.get(node);
      this.visit(slot);
    }
  }
}

/** The keys beside a `$ref` win over those of the object that it names. */
function withSiblings(value: unknown, { $ref: _, ...siblings }: Reference): unknown {
  const isMerged = isRecord(value) && Object.keys(siblings).length > 0;
  return isMerged ? { ...value, ...siblings } : value;
}

/** A discriminator maps to the name of a schema, to a pointer, or to a file. */
function namesFile(target: unknown): boolean {
  return typeof target === 'string' && /^[^#]*(\/|\.(json|ya?ml)(#|$))/i.test(target);
}
