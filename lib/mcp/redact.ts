import type { Settings } from './settings.js';

/** A shorter value, such as the `x` that some APIs want as a password, occurs in any text. */
const MIN_LENGTH = 4;

// Any other header's value, such as a tenant or a version, occurs in data too.
const CREDENTIAL = /auth|token|key|secret|pass|pwd|cookie|session|signature|credential|jwt|bearer/i;
const LONG_VALUE = 16;

/** More characters than a credential that fits into a request takes, even when it is escaped. */
export const LONGEST_SECRET = 2 ** 19;

/** With `end`, it returns only the text before that offset. A secret that crosses it is replaced whole. */
export type Redact = (text: string, end?: number) => string;

/** Takes the credentials out of text, since a server may repeat them in its answer. */
export function redactorFor({ auth, headers }: Settings): Redact {
  const secrets = [
    ...Object.values(auth).flatMap((secret) => {
      if (typeof secret === 'string') return secret;
      const { username, password } = secret;
      const token = Buffer.from(`${username}:${password}`).toString('base64');
      // Without a real password, the name is the key. With one, it is an id that later calls need.
      return [token, password.length < MIN_LENGTH ? username : password];
    }),
    ...Object.entries(headers).flatMap(([name, value]) =>
      CREDENTIAL.test(name) || value.length >= LONG_VALUE ? value : [],
    ),
  ]
    .flatMap((secret) => [secret.trim(), secret.trim().replace(/^(bearer|basic|token) +/i, '')])
    .filter(({ length }) => length >= MIN_LENGTH)
    .sort((one, other) => other.length - one.length);
  if (secrets.length === 0) return (text, end) => text.slice(0, end);

  const pattern = new RegExp(
    secrets.map((secret) => secret.replace(/[^a-z\d]/giu, spellingsOf)).join('|'),
    'gi',
  );
  return (text, end = text.length) => {
    let [redacted, offset] = ['', 0];
    for (const { 0: secret, index } of text.matchAll(pattern)) {
      if (index >= end) break;
      redacted += `${text.slice(offset, index)}[redacted]`;
      offset = index + secret.length;
    }
    return redacted + text.slice(offset, end);
  };
}

/** A pattern for a character as it is, and as JSON or a URL may escape it. */
function spellingsOf(character: string): string {
  const escaped = character.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const inUrl = Buffer.from(character).toString('hex').replace(/../g, '%$&');
  return `(?:\\\\?${escaped}|${escaped.replaceAll('\\', '\\\\')}|${inUrl})`;
}
