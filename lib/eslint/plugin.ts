import { createRequire } from 'node:module';
import { mustUseResult } from './rules/must-use-result.js';
import { noAsyncInSyncChain } from './rules/no-async-in-sync-chain.js';
import { noEscapingResult } from './rules/no-escaping-result.js';
import { noMissingCode } from './rules/no-missing-code.js';
import { noNestedResult } from './rules/no-nested-result.js';
import { noResultAsCondition } from './rules/no-result-as-condition.js';
import { noUnwrap } from './rules/no-unwrap.js';
import { yieldStar } from './rules/yield-star.js';

// The public types are spelt out, so that they fit ESLint 9 and 10 without importing either.

/** A flat config that turns the plugin's rules on. */
export interface EslintConfig {
  /** The config's name. */
  readonly name: string;
  /** The TypeScript files; others have no types to ask about. */
  readonly files: string[];
  /** The plugin, as `twotrack`. */
  readonly plugins: Record<string, Omit<EslintPlugin, 'configs'>>;
  /** The rules that it turns on. */
  readonly rules: Record<string, 'error' | 'warn'>;
}

/** The ESLint plugin. */
export interface EslintPlugin {
  /** What ESLint knows it by; a new version renews the answers of `eslint --cache`. */
  readonly meta: { readonly name: string; readonly version: string };
  /** Its rules, by name. */
  readonly rules: Record<
    string,
    { create(context: unknown): Record<string, (...nodes: unknown[]) => void> }
  >;
  /** `recommended` has every rule but `no-unwrap`, which `strict` adds. */
  readonly configs: Record<'recommended' | 'strict', EslintConfig>;
}

// This list is closed, so that an upgrade adds no finding to a lint that passed. A new rule goes into `strict`.
const recommended = {
  'must-use-result': mustUseResult,
  'no-nested-result': noNestedResult,
  'no-result-as-condition': noResultAsCondition,
  'no-async-in-sync-chain': noAsyncInSyncChain,
  'yield-star': yieldStar,
  'no-escaping-result': noEscapingResult,
  'no-missing-code': noMissingCode,
};
const strict = { ...recommended, 'no-unwrap': noUnwrap };

/** These only warn, so that an upgrade does not fail a build that passed. */
const WARNINGS = ['no-escaping-result', 'no-missing-code'];

// Cast: the manifest is this package's own.
const { version } = createRequire(import.meta.url)('twotrack/package.json') as { version: string };

// Cast: the rules are typed against typescript-eslint's view of ESLint.
const base = {
  meta: { name: 'twotrack', version },
  rules: strict as unknown as EslintPlugin['rules'],
};

function configOf(name: string, rules: object): EslintConfig {
  return {
    name: `twotrack/${name}`,
    files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
    plugins: { twotrack: base },
    rules: Object.fromEntries(
      Object.keys(rules).map((rule) => [
        `twotrack/${rule}`,
        WARNINGS.includes(rule) ? 'warn' : 'error',
      ]),
    ),
  };
}

/** Lint rules for code that uses twotrack. They need typescript-eslint's typed linting. */
// The same object as in the configs, since ESLint refuses two plugins under one name.
export const plugin: EslintPlugin = Object.assign(base, {
  configs: {
    recommended: configOf('recommended', recommended),
    strict: configOf('strict', strict),
  },
});
