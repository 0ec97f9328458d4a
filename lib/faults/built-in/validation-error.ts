import type { Fields, PlainObject } from '../../support/records.js';
import type { FaultOptions } from '../fault-types.js';
import { defineBuiltIn } from './define-built-in.js';

/** One thing that is wrong with some input. */
export interface ValidationIssue {
  /** The keys that lead to the offending part; empty for the input as a whole. */
  readonly path: readonly PropertyKey[];
  /** What is wrong with it. */
  readonly message: string;
}

/** The options of a `ValidationError`. */
export interface ValidationOptions<Meta = never> extends FaultOptions<Meta> {
  /** Everything that is wrong with the input. */
  readonly issues?: readonly ValidationIssue[] | undefined;
}

/** How many issues the default message spells out. */
const SUMMARISED_ISSUES = 3;

/** Input is invalid, for the reasons in `issues`. */
export class ValidationError extends /* @__PURE__ */ defineBuiltIn('Validation', 'validation') {
  /** Everything that is wrong with the input. */
  readonly issues: readonly ValidationIssue[];

  /** Creates the fault; the message defaults to a summary of the issues. */
  constructor(message?: string, options?: ValidationOptions<PlainObject>) {
    const issues = options?.issues ?? [];
    super(message ?? summarise(issues), options);
    this.issues = issues;
  }

  /**
   * Creates the fault from messages per field.
   *
   * @example
   * ```ts
   * ValidationError.fromFields({ email: ['is required'] });
   * ```
   */
  static fromFields<Given extends PlainObject = never>(
    fields:
      | Readonly<Record<string, readonly string[] | undefined>>
      | Fields<Given, readonly string[] | undefined>,
    message?: string,
  ): ValidationError {
    const issues = Object.entries<readonly string[] | undefined>(fields).flatMap(
      ([field, messages = []]) =>
        messages.map((text) => ({ path: field === '' ? [] : [field], message: text })),
    );
    return new ValidationError(message, { issues });
  }

  /** The messages per field, keyed by dotted path (`items.0.price`); `''` is the whole input. */
  get fields(): Record<string, string[]> {
    const fields = new Map<string, string[]>();
    for (const issue of this.issues) {
      const field = fieldOf(issue);
      const messages = fields.get(field);
      if (messages) messages.push(issue.message);
      else fields.set(field, [issue.message]);
    }
    return Object.fromEntries(fields);
  }
}

function fieldOf({ path }: ValidationIssue): string {
  return path.map(String).join('.');
}

function summarise(issues: readonly ValidationIssue[]): string {
  if (issues.length === 0) return 'Validation failed';
  const parts = issues
    .slice(0, SUMMARISED_ISSUES)
    .map((issue) => (issue.path.length ? `${fieldOf(issue)}: ${issue.message}` : issue.message));
  if (issues.length > parts.length) parts.push(`and ${String(issues.length - parts.length)} more`);
  return parts.join('; ');
}
