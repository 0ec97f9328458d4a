import path from 'node:path';
import { AsyncResult, Result } from '../../core/index.js';
import { DocumentError } from '../document-error.js';
import { bundle, type Unresolved } from './bundle.js';
import { inCircle } from './circles.js';
import { checkLimits } from './limits.js';
import { parse } from './parse.js';
import { isRemote, nameOf, Reader } from './reader.js';
import { linkReferences, type BrokenReference } from './references.js';
import { checkVersion } from './version.js';

export interface LoadOptions {
  /** Whether `http:` and `https:` URLs may be fetched. */
  readonly allowRemote?: boolean | undefined;
}

export interface LoadedDocument {
  /** Every `$ref` in it is a JSON pointer that resolves, except in extensions and example values. */
  readonly document: Record<string, unknown>;
  readonly warnings: string[];
}

const PASSED_OVER = ' It is passed over.';

/** Reads an OpenAPI document, JSON or YAML, of one file or many, into one object. */
export function loadDocument(
  file: string,
  { allowRemote = false }: LoadOptions = {},
): AsyncResult<LoadedDocument, DocumentError> {
  return AsyncResult.gen(async function* () {
    const location = isRemote(file) ? file : path.resolve(file);
    const name = nameOf(location);
    const reader = new Reader(allowRemote);
    const text = yield* await reader.read(location);
    const document = yield* checkVersion(yield* await parse(text, name, reader.values), name);

    let linked = linkReferences(document);
    if (linked.hasGrown) yield* checkLimits(document, name);
    let unresolved: Unresolved[] = [];
    if (linked.needsOtherFiles) {
      unresolved = yield* await bundle(document, location, reader);
      yield* checkLimits(document, name);
      linked = linkReferences(document);
      if (linked.hasGrown) yield* checkLimits(document, name);
    }

    return { document, warnings: yield* judge(linked.broken, unresolved, name) };
  });
}

/** Fails for a broken reference that the client would need. The rest become warnings. */
function judge(
  broken: readonly BrokenReference[],
  unresolved: readonly Unresolved[],
  file: string,
): Result<string[], DocumentError> {
  // The bundler knows the file in which a reference was written, and why it failed.
  const origins = new Map(unresolved.map((origin) => [origin.reference, origin]));
  const explain = ({ reference, pointer, isCircular }: BrokenReference): DocumentError => {
    if (isCircular) return new DocumentError(inCircle(reference), { place: file + pointer });
    return dangling(
      origins.get(reference) ?? { reference, place: file + pointer, reason: undefined },
    );
  };

  const [fatal, ...more] = broken.filter(({ isDispensable }) => !isDispensable);
  if (fatal) {
    const others = more.length > 0 ? ` Other broken $refs: ${more.length}.` : '';
    return Result.err(new DocumentError(explain(fatal).message + others));
  }

  for (const { remove } of broken) remove();
  const warnings = new Set(broken.map((reference) => explain(reference).message + PASSED_OVER));
  for (const origin of unresolved) {
    const { message } = dangling(origin);
    if (warnings.has(message + PASSED_OVER)) continue;
    // Authors often write a pointer in another file as if the files were joined already.
    const isPointer = origin.reference?.startsWith('#') === true;
    warnings.add(message + (isPointer ? ` It is looked up in ${file} instead.` : PASSED_OVER));
  }
  return Result.ok([...warnings]);
}

function dangling({ reference, place, reason }: Unresolved): DocumentError {
  const subject = reference === undefined ? 'A reference' : `The $ref "${reference}"`;
  const cause = reason === undefined ? 'points to nothing.' : `cannot be read: ${reason}`;
  return new DocumentError(`${subject} ${cause}`, { place });
}
