import { isRecord } from '../support/is-record.js';
import { keysOfPointer } from '../support/json-pointer.js';
import { propertyOf } from '../support/property.js';
import type { Expectation } from './expectation.js';

/** A value that fits no branch of a large union gets a complaint from each. */
const MAX_MESSAGE_LENGTH = 4000;

/** The validator's messages as one, with the unknown properties and the allowed values that they leave out. */
export function explained(messages: readonly string[], value: unknown, root: Expectation): string {
  const complaints = new Set(messages.flatMap((message) => message.split(/, (?=data)/)));
  const message = [...complaints].map((one) => one + detailOf(one, value, root)).join(', ');
  return message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
}

function detailOf(complaint: string, whole: unknown, root: Expectation): string {
  const match =
    /^data(.*) must (NOT have additional properties|be equal to one of the allowed values)$/s.exec(
      complaint,
    );
  if (!match) return '';
  const [, pointer = '', rule = ''] = match;
  let [value, expected] = [whole, root];
  for (const key of keysOfPointer(pointer)) {
    expected = expected.at(Array.isArray(value) ? Number(key) : key);
    value = propertyOf(value, key);
  }
  if (!rule.startsWith('NOT')) return ` (${listed(expected.all('enum'))})`;

  const known = expected
    .all('properties')
    .filter(isRecord)
    .flatMap((properties) => Object.keys(properties));
  const unknown = Object.keys(isRecord(value) ? value : {}).filter((name) => !known.includes(name));
  return unknown.length > 0
    ? ` (unknown: ${listed(unknown)}; known: ${listed(known) || 'none'})`
    : '';
}

function listed(values: readonly unknown[]): string {
  return [...new Set(values.map((value) => JSON.stringify(value)))].join(', ');
}
