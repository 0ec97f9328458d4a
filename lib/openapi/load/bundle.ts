import type * as Redocly from '@redocly/openapi-core';
import { Result } from '../../core/index.js';
import { messageOf } from '../../faults/internal.js';
import { DocumentError } from '../document-error.js';
import { findCircle, inCircle } from './circles.js';
import { parse } from './parse.js';
import { findTarget, isNode, isReference, type Node } from './pointer.js';
import { nameOf, type Reader } from './reader.js';
import { importRedocly } from './redocly.js';

/** A reference that could not be followed, in the file where it was written. */
export interface Unresolved {
  /** Absent for what is no `$ref`, such as a discriminator's mapping. */
  readonly reference: string | undefined;
  readonly place: string;
  /** Why its file could not be read, if that is the cause. */
  readonly reason: string | undefined;
}

/** The bundler trips over a `discriminator:` or a `mapping:` that was left empty. */
const TIDYING = {
  id: 'twotrack',
  decorators: {
    oas3: {
      tidy: () => ({
        Schema(schema: unknown): void {
          if (!isNode(schema)) return;
          if (schema.discriminator === null) delete schema.discriminator;
          const { discriminator } = schema;
          if (isNode(discriminator) && discriminator.mapping === null) delete discriminator.mapping;
        },
      }),
    },
  },
};

/** Brings everything that the document at `location` refers to into it, in place. */
export async function bundle(
  document: Node,
  location: string,
  reader: Reader,
): Promise<Result<Unresolved[], DocumentError>> {
  const place = nameOf(location);
  const { value: redocly, error } = await importRedocly(place);
  if (error) return Result.err(error);

  const root = { source: new redocly.Source(location, ''), parsed: document };
  const files = new Map<string, unknown>([[location, document]]);
  const resolver = createResolver(redocly, reader, files);
  resolver.cache.set(location, Promise.resolve(root));
  const config = await redocly.createConfig(
    { resolve: { doNotResolveExamples: true }, decorators: { tidy: 'on' } },
    { plugins: [TIDYING] },
  );

  try {
    const checked = checkCircles(location, files, resolver);
    if (checked.isErr) return Result.err(checked.error);
    const { problems } = await redocly.bundle({ doc: root, config, externalRefResolver: resolver });
    // The warnings are of components that were renamed to keep them apart.
    const errors = problems.filter(({ severity }) => severity === 'error');
    return Result.ok(await Promise.all(errors.map((problem) => describe(problem, resolver))));
  } catch (cause) {
    return Result.err(new DocumentError(explainFailure(cause), { place, cause }));
  }
}

function explainFailure(cause: unknown): string {
  const reason = messageOf(cause);
  if (reason.includes('call stack')) {
    return (
      'The $refs lead through too many files, one after another, for the stack. ' +
      'Give it more room: node --stack-size=4000 node_modules/twotrack/dist/bin.js'
    );
  }
  const hint =
    cause instanceof TypeError
      ? ' Look for text or a list where an object belongs, or a $ref that names one.'
      : '';
  return `The document's files cannot be joined: ${reason}.${hint}`;
}

/** A resolver that reads and parses as for the first file: same encodings, limits and refusals. */
function createResolver(
  redocly: typeof Redocly,
  reader: Reader,
  files: Map<string, unknown>,
): Redocly.BaseResolver {
  class Resolver extends redocly.BaseResolver {
    override async loadExternalRef(location: string): Promise<Redocly.Source> {
      const place = nameOf(location);
      const text = (await reader.read(location)).orThrow();
      files.set(
        location,
        isData(location, text) ? (await parse(text, place, reader.values)).orThrow() : text,
      );
      checkCircles(location, files, this)
        .tapErr(() => files.delete(location))
        .orThrow();
      return new redocly.Source(location, '');
    }

    override parseDocument(source: Redocly.Source): Redocly.Document {
      return { source, parsed: files.get(source.absoluteRef) };
    }
  }
  return new Resolver();
}

/** The bundler must not meet a circle: it would name no place, and leave rejections unhandled. */
function checkCircles(
  location: string,
  files: ReadonlyMap<string, unknown>,
  resolver: Redocly.BaseResolver,
): Result<void, DocumentError> {
  const circle = findCircle(location, files, (base, path) =>
    resolver.resolveExternalRef(base, path),
  );
  if (!circle) return Result.ok();
  const place = nameOf(location) + circle.pointer;
  return Result.err(new DocumentError(inCircle(circle.reference), { place }));
}

/** Descriptions and code samples are text. Without an extension, the text's own start must tell. */
function isData(location: string, text: string): boolean {
  const extension = /\.(\w+)$/.exec(location.replace(/\?.*/, ''))?.[1];
  return extension === undefined
    ? /^\s*\{|^(---|[\w$]+:)(\s|$)/m.test(text)
    : /^(json|ya?ml)$/i.test(extension);
}

async function describe(
  { message, location: [location] }: Redocly.NormalizedProblem,
  resolver: Redocly.BaseResolver,
): Promise<Unresolved> {
  const file = location?.source.absoluteRef ?? '';
  const pointer = location?.pointer ?? '#/';
  const document = await resolver.cache.get(file)?.catch(() => undefined);
  const root: unknown = document && 'parsed' in document ? document.parsed : undefined;
  const node = findTarget({ root }, `#/root${pointer.slice(1).replace(/\/$/, '')}`)?.value;
  return {
    reference: isReference(node) ? node.$ref : undefined,
    place: nameOf(file) + (pointer === '#/' ? '' : pointer),
    reason: /^Can't resolve \$ref: (.+)/s.exec(message)?.[1],
  };
}
