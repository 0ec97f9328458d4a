import { codeOf, messageOf } from '../faults/internal.js';
import { isError } from '../support/is-error.js';
import { nameOfStatus } from '../support/status-phrases.js';
import type {
  Envelope,
  EnvelopeOptions,
  PascalCaseEnvelope,
  SpecificError,
} from './envelope-types.js';
import type { Props } from './types.js';

/** The data that an envelope is written from: an Operation, or its censored copy. */
export interface EnvelopeContents {
  readonly isOk: boolean;
  readonly value?: unknown;
  readonly errors?: readonly unknown[] | undefined;
  readonly message?: string | undefined;
  /** The status that it is sent with, whose name is the default message. */
  readonly status?: number | undefined;
  readonly props?: Props | undefined;
}

/** Writes the stored format. Only the code and the message of an error are written. */
export function writeEnvelope(
  { isOk, value, errors = [], message, status, props = {} }: EnvelopeContents,
  { combineErrors, keepEmpty, pascalCase, formatError }: EnvelopeOptions = {},
): Envelope | PascalCaseEnvelope {
  const texts: string[] = [];
  const specifics: object[] = [];
  for (const error of errors) {
    const entry = formatError?.(error) ?? entryOf(error);
    if (typeof entry === 'string') texts.push(entry);
    else if (combineErrors) texts.push(`${entry.code} : ${entry.description}`);
    else if (pascalCase) specifics.push({ Code: entry.code, Description: entry.description });
    else specifics.push({ code: entry.code, description: entry.description });
  }

  const envelope: Record<string, unknown> = {};
  const write = (key: keyof Envelope, member: unknown, isEmpty = false): void => {
    if (keepEmpty || !isEmpty) envelope[pascalCase ? capitalise(key) : key] = member;
  };
  // An error status on a success applies only if the Operation later fails.
  const sent = isOk ? (status !== undefined && status < 400 ? status : 200) : (status ?? 400);
  write('isSuccess', isOk);
  write('message', message ?? nameOfStatus(sent));
  write('response', value ?? null, value === undefined);
  write('errors', texts, texts.length === 0);
  write('specificErrors', specifics, specifics.length === 0);
  write('externalProps', { ...props }, Object.keys(props).length === 0);
  // Cast: the members were written just above.
  return envelope as unknown as Envelope | PascalCaseEnvelope;
}

function entryOf(error: unknown): string | SpecificError {
  const description = messageOf(error);
  if (typeof error !== 'object') return description;
  const code = codeOf(error) ?? (isError(error) ? error.name : undefined);
  return code === undefined ? description : { code: String(code), description };
}

function capitalise(key: string): string {
  return key.charAt(0).toUpperCase() + key.slice(1);
}
