import type * as Redocly from '@redocly/openapi-core';
import { Result } from '../../core/index.js';
import { DocumentError } from '../document-error.js';
import { parse } from './parse.js';
import { findTarget, isReference, type Node } from './pointer.js';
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
  const resolver = createResolver(redocly, reader);
  resolver.cache.set(location, Promise.resolve(root));
  const config = await redocly.createConfig({ resolve: { doNotResolveExamples: true } });

  try {
    const { problems } = await redocly.bundle({ doc: root, config, externalRefResolver: resolver });
    // The warnings are of components that were renamed to keep them apart.
    const errors = problems.filter(({ severity }) => severity === 'error');
    return Result.ok(await Promise.all(errors.map((problem) => describe(problem, resolver))));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const message = reason.includes('call stack')
      ? 'The $refs lead through too many files, one after another, for the stack. ' +
        'Give it more room: node --stack-size=4000 node_modules/twotrack/dist/bin.js'
      : `The document's files cannot be joined: ${reason}.`;
    return Result.err(new DocumentError(message, { place, cause }));
  }
}

/** A resolver that reads and parses as for the first file: same encodings, limits and refusals. */
function createResolver(redocly: typeof Redocly, reader: Reader): Redocly.BaseResolver {
  const parsed = new Map<Redocly.Source, unknown>();

  class Resolver extends redocly.BaseResolver {
    override async loadExternalRef(location: string): Promise<Redocly.Source> {
      const text = (await reader.read(location)).orThrow();
      const source = new redocly.Source(location, '');
      parsed.set(
        source,
        isData(location, text) ? (await parse(text, nameOf(location))).orThrow() : text,
      );
      return source;
    }

    override parseDocument(source: Redocly.Source): Redocly.Document {
      return { source, parsed: parsed.get(source) };
    }
  }
  return new Resolver();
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
