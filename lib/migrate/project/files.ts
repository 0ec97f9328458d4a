import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { Result } from '../../core/index.js';
import { describe } from '../../faults/internal.js';
import { MigrationError } from '../migration-error.js';

/** A file's text before and after. */
export interface Rewritten {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

interface Decoded {
  readonly text: string;
  /** Writes a text as this one was written. */
  readonly encode: (text: string) => Buffer;
}

/** Bytes that are neither UTF-8 nor marked UTF-16 are taken one by one, so that they stay as they are. */
export function decode(bytes: Buffer): Decoded {
  const mark =
    ['efbbbf', 'fffe', 'feff'].find((hex) => bytes.toString('hex', 0, 3).startsWith(hex)) ?? '';
  const body = bytes.subarray(mark.length / 2);
  const encoding = mark.length === 4 ? 'utf16le' : isUtf8(body) ? 'utf8' : 'latin1';
  const turned = (some: Buffer): Buffer => (mark === 'feff' ? Buffer.from(some).swap16() : some);
  return {
    text: turned(body).toString(encoding),
    encode: (text) =>
      Buffer.concat([Buffer.from(mark, 'hex'), turned(Buffer.from(text, encoding))]),
  };
}

/** Writes all the files or none. Each is written aside first, and then renamed into place. */
export function writeAll(changes: readonly Rewritten[]): Result<void, MigrationError> {
  const suffix = `.twotrack-${randomUUID()}`;
  const staged: { target: string; original: Buffer }[] = [];
  let placed = 0;
  const write = (): void => {
    for (const { file, before, after } of changes) {
      const target = fs.realpathSync(file);
      const original = fs.readFileSync(target);
      const { text, encode } = decode(original);
      if (text !== before) throw new Error(`${file} was changed in the meantime`);
      fs.accessSync(target, fs.constants.W_OK);
      staged.push({ target, original });
      fs.writeFileSync(target + suffix, encode(after));
      fs.chmodSync(target + suffix, fs.statSync(target).mode);
    }
    for (const { target } of staged) {
      fs.renameSync(target + suffix, target);
      placed++;
    }
  };
  return Result.try(write, (cause) => {
    for (const { target, original } of staged.slice(0, placed)) fs.writeFileSync(target, original);
    for (const { target } of staged.slice(placed)) fs.rmSync(target + suffix, { force: true });
    return new MigrationError(`Nothing was written: ${describe(cause)}`, { cause });
  });
}
