import type * as fileSystem from 'node:fs/promises';
import { AsyncResult, Fault, Maybe, Result } from 'twotrack';
import { prop } from 'twotrack/parse';
import { retry } from 'twotrack/resilience';

/** The part of `node:fs/promises` that the game uses. */
export type FileSystem = Pick<
  typeof fileSystem,
  'mkdir' | 'readFile' | 'rename' | 'rm' | 'writeFile'
>;

export class DiskError extends Fault.define('Disk', { category: 'unavailable' }) {
  /** Such as `ENOENT` or `ENOSPC`. */
  readonly reason: string;

  constructor(file: string, cause: unknown) {
    const reason = prop(cause, 'code').map(String).unwrapOr('unknown reason');
    super(`${file}: ${reason}`, { cause });
    this.reason = reason;
  }
}

/** What a virus scanner or a busy system causes for a moment. A full disk stays full. */
const PASSING = ['EAGAIN', 'EBUSY', 'EMFILE'];

/** Files whose failures are values, and are retried where that may help. */
export class Disk {
  constructor(private readonly files: FileSystem) {}

  /** A file's bytes; None when there is no such file. */
  read(file: string): AsyncResult<Maybe<Buffer>, DiskError> {
    return this.attempt(file, () => this.files.readFile(file))
      .map(Maybe.some)
      .orElse((fault) => Result.okIf(fault.reason === 'ENOENT', Maybe.none(), fault));
  }

  /**
   * Writes beside the file and renames, so that it is never seen half written. If the draft cannot
   * be removed either, the first error is the one to tell.
   */
  write(file: string, content: string | Buffer): AsyncResult<void, DiskError> {
    const draft = `${file}.draft`;
    return this.attempt(file, () => this.files.writeFile(draft, content, { flush: true }))
      .andThen(() => this.attempt(file, () => this.files.rename(draft, file)))
      .tapErr(() => this.remove(draft).unwrapOr(undefined));
  }

  remove(file: string): AsyncResult<void, DiskError> {
    return this.attempt(file, () => this.files.rm(file, { force: true }));
  }

  makeFolder(folder: string): AsyncResult<unknown, DiskError> {
    return this.attempt(folder, () => this.files.mkdir(folder, { recursive: true }));
  }

  private attempt<T>(file: string, work: () => Promise<T>): AsyncResult<T, DiskError> {
    return retry(() => AsyncResult.try(work, (cause) => new DiskError(file, cause)), {
      baseDelay: 10,
      when: (fault) => PASSING.includes(fault.reason),
    });
  }
}
