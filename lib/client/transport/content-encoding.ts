import { propertyOf } from '../../support/property.js';
import { reasonOf } from './transport-error.js';

const BAD_ENCODING = 'ERR_BAD_ENCODING';

/** That code, and the codes of Node's errors for invalid zlib, Brotli and zstd data. */
const ENCODING_FAILURE = /^(ERR_BAD_ENCODING|Z_|ERR__ERROR_|ZSTD_)/;

/** The values that servers send as `Content-Encoding` for a body that is not compressed. */
const UNCOMPRESSED = /^(|identity|none|binary|[78]bit|utf-?8|aws-chunked)$/;

/** Returns the compressions that a `Content-Encoding` lists, in the order they were applied. */
export function codingsOf(encoding: string): string[] {
  return encoding
    .split(',')
    .map((coding) => coding.trim().toLowerCase())
    .filter((coding) => !UNCOMPRESSED.test(coding));
}

/** Creates what a transport throws for a body that it cannot decompress. */
export function badEncoding(message: string): Error {
  return Object.assign(new Error(message), { code: BAD_ENCODING });
}

export function unsupportedEncoding(encoding: string): Error {
  return badEncoding(`The content encoding ${encoding} is not supported here`);
}

/** Whether reading a body threw because of its compression, and not because of the connection. */
export function isEncodingFailure(thrown: unknown): boolean {
  return ENCODING_FAILURE.test(String(propertyOf(reasonOf(thrown), 'code')));
}
