import { mustUseResult } from './rules/must-use-result.js';
import { noAsyncInSyncChain } from './rules/no-async-in-sync-chain.js';
import { noResultAsCondition } from './rules/no-result-as-condition.js';
import { noUnwrap } from './rules/no-unwrap.js';
import { yieldStar } from './rules/yield-star.js';

// The public types are spelt out, so that they fit ESLint 9 and 10 without importing either.

/** A flat config that turns the plugin's rules on. */
export interface PluginConfig {
  /** The config's name. */
  readonly name: string;
  /** The TypeScript files; others have no types to ask about. */
  readonly files: string[];
  /** The plugin, as `twotrack`. */
  readonly plugins: Record<string, Omit<Plugin, 'configs'>>;
  /** The rules that it turns on. */
  readonly rules: Record<string, 'error'>;
}

/** The ESLint plugin. */
export interface Plugin {
  /** What ESLint knows it by. */
  readonly meta: { readonly name: string };
  /** Its rules, by name. */
  readonly rules: Record<
    string,
    { create(context: unknown): Record<string, (...nodes: unknown[]) => void> }
  >;
  /** `recommended` has every rule but `no-unwrap`, which `strict` adds. */
  readonly configs: Record<'recommended' | 'strict', PluginConfig>;
}

const recommended = {
  'must-use-result': mustUseResult,
  'no-result-as-condition': noResultAsCondition,
  'no-async-in-sync-chain': noAsyncInSyncChain,
  'yield-star': yieldStar,
};
const strict = { ...recommended, 'no-unwrap': noUnwrap };

// Cast: the rules are typed against typescript-eslint's view of ESLint.
const base = { meta: { name: 'twotrack' }, rules: strict as unknown as Plugin['rules'] };

function configOf(name: string, rules: object): PluginConfig {
  return {
    name: `twotrack/${name}`,
    files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
    plugins: { twotrack: base },
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`twotrack/${rule}`, 'error'])),
  };
}

/** Lint rules for code that uses twotrack. They need typescript-eslint's typed linting. */
// The same object as in the configs, since ESLint refuses two plugins under one name.
export const plugin: Plugin = Object.assign(base, {
  configs: {
    recommended: configOf('recommended', recommended),
    strict: configOf('strict', strict),
  },
});
