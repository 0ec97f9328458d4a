import { describe } from '../../faults/internal.js';

export const REDACTED = '[Redacted]';

/** Parts of key names, as `simplify` leaves them. Node's requests repeat cookies in `rawHeaders`. */
const SECRETS = [
  'password',
  'passwd',
  'passphrase',
  'secret',
  'token',
  'authorization',
  'cookie',
  'credential',
  'apikey',
  'accesskey',
  'privatekey',
  'sessionid',
  'cardnumber',
  'creditcard',
  'cvv',
  'rawheaders',
];

/** Whole names that occur inside harmless ones, such as `author` and `passenger`. */
const SHORT_SECRETS = /^(?:auth|pass|pwd|jwt|cvc)$/i;

/** The ways in which text names a value: each pattern finds a key, and its partner the value after it. */
const NOTATIONS = [
  // JSON. A nested value has no end that a pattern could find, and takes the rest with it.
  { key: /"([^"\\]{1,64})"\s*:\s*/g, value: /"(?:[^"\\]|\\.)*"?|[[{][^]*|[^\s,}\]]+/y },
  // A query, a form, an environment file.
  { key: /(?<![\w.%[\]-])([\w.%[\]-]+)=/g, value: /"[^"]*"?|'[^']*'?|[^\s&;"]+/y },
  // HTTP headers.
  { key: /\r\n([\w-]+): */g, value: /[^\r\n]+/y },
];

const BEARER = /(\bBearer +)[\w.~+/=-]{16,}/gi;
const URL_PASSWORD = /(:\/\/[^\s/:@]*:)[^\s/]+(?=@)/g;

export interface Redaction {
  readonly hides: (key: string) => boolean;
  readonly inText: (text: string) => string;
}

/** What the option `redact` asks for. */
export function redactionOf(extra: readonly (string | RegExp)[] | false = []): Redaction {
  if (extra === false) return { hides: () => false, inText: (text) => text };
  checkKeyPatterns(extra);
  const names = extra.filter((name) => typeof name === 'string').map(simplify);
  const parts = new RegExp([...SECRETS, ...names].join('|'));
  const patterns = [SHORT_SECRETS, ...extra.filter((pattern) => typeof pattern !== 'string')];
  // Unlike `test`, `search` does not depend on where a global pattern last matched.
  const hides = (key: string): boolean =>
    parts.test(simplify(key)) || patterns.some((pattern) => key.search(pattern) >= 0);
  return { hides, inText: (text) => redactText(text, hides) };
}

function checkKeyPatterns(patterns: unknown): void {
  if (Array.isArray(patterns) && patterns.every(isKeyPattern)) return;
  throw new TypeError(
    `Expected redact to be false or an array of key names and patterns, got ${describe(patterns)}`,
  );
}

/** A name without a letter or digit would match every key. */
function isKeyPattern(pattern: unknown): boolean {
  return typeof pattern === 'string'
    ? simplify(pattern) !== ''
    : Object.prototype.toString.call(pattern) === '[object RegExp]';
}

function simplify(key: string): string {
  return key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

function redactText(text: string, hides: Redaction['hides']): string {
  const unsigned = text.replace(BEARER, `$1${REDACTED}`);
  if (!/[:=]/.test(unsigned)) return unsigned;
  return NOTATIONS.reduce(
    (rest, notation) => redactValues(rest, notation, hides),
    unsigned.replace(URL_PASSWORD, `$1${REDACTED}`),
  );
}

function redactValues(
  text: string,
  { key, value }: (typeof NOTATIONS)[number],
  hides: Redaction['hides'],
): string {
  let redacted = '';
  let position = 0;
  for (const { 0: label, 1: name = '', index } of text.matchAll(key)) {
    if (index < position || !hides(name)) continue;
    value.lastIndex = index + label.length;
    if (!value.test(text)) continue;
    redacted += text.slice(position, index) + label + REDACTED;
    position = value.lastIndex;
  }
  return redacted + text.slice(position);
}
