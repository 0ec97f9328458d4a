import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Result } from '../../core/index.js';
import { propertyOf } from '../../support/property.js';
import { DocumentError } from '../document-error.js';
import { percentDecoded } from '../percent-decoded.js';
import { decode } from './decode.js';
import { MAX_BYTES, MAX_FILES, MAX_MEBIBYTES, REMOTE_SECONDS } from './limits.js';
import { ValueCounter } from './value-counter.js';

const reasons: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'Permission to read the file is denied.',
};

export const isRemote = (location: string): boolean => /^https?:\/\//i.test(location);

/** A file as messages name it: from the working directory, if it lies there. */
export function nameOf(location: string): string {
  if (!path.isAbsolute(location)) return location;
  const relative = path.relative('', location);
  return relative === '' || relative.startsWith('..') ? location : relative;
}

/** Reads the files of one document, which share the limits. */
export class Reader {
  readonly values = new ValueCounter();
  private bytes = 0;
  private files = 0;

  constructor(private readonly allowRemote: boolean) {}

  /** The text at a path or URL. */
  async read(location: string): Promise<Result<string, DocumentError>> {
    const place = nameOf(location);
    try {
      if (++this.files > MAX_FILES) {
        throw new Error(`The document has more than ${MAX_FILES.toLocaleString('en')} files.`);
      }
      const bytes = isRemote(location) ? await this.download(location) : this.readFile(location);
      return decode(bytes, place);
    } catch (cause) {
      // Cast: the file system, fetch and this class throw only Errors.
      const { code = '', message } = cause as NodeJS.ErrnoException;
      return Result.err(new DocumentError(reasons[code] ?? message, { place, cause }));
    }
  }

  /** Synchronous, so that a document of thousands of files has only one of them open at a time. */
  private readFile(location: string): Uint8Array {
    const written = location.startsWith('file://') ? fileURLToPath(location) : location;
    // A `$ref` is a URL, in which a space is `%20`, but many hold a plain path.
    const file = existsSync(written) ? written : percentDecoded(written);
    const status = statSync(file);
    if (status.isDirectory()) throw new Error('This is a folder, not a file.');
    if (!status.isFile()) throw new Error('This is not a regular file.');
    this.count(status.size);
    return readFileSync(file);
  }

  private async download(url: string): Promise<Uint8Array> {
    if (!this.allowRemote) throw new Error('Remote files are read only with --allow-remote.');
    const signal = AbortSignal.timeout(REMOTE_SECONDS * 1000);
    const response = await fetch(url, { signal }).catch((error: unknown) => {
      const reason = propertyOf(error, 'cause') ?? error;
      throw new Error(`The download failed (${String(reason)}).`, { cause: error });
    });
    if (!response.ok) {
      await response.body?.cancel();
      throw new Error(`The server answered with status ${response.status}.`);
    }

    const chunks: Uint8Array[] = [];
    for await (const chunk of response.body ?? []) {
      this.count(chunk.length);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  private count(bytes: number): void {
    if (this.bytes + bytes > MAX_BYTES) {
      throw new Error(`The document is larger than ${MAX_MEBIBYTES} MiB.`);
    }
    this.bytes += bytes;
  }
}
