import { existsSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import twotrack from 'twotrack/eslint';
import { importDirection, nodeOnlyFiles } from './scripts/import-direction.js';

// These need the types of their own packages: `npm ci --prefix <folder>`, which .ci/run does.
const uninstalled = ['bench/', 'stacks/'].filter(
  (folder) => !existsSync(`${import.meta.dirname}/${folder}node_modules`),
);

export default defineConfig(
  globalIgnores([
    '**/build/',
    '**/coverage/',
    '**/dist/',
    'examples/orders-service/api/',
    ...uninstalled,
  ]),
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      // The compiler checks names, in JavaScript files too.
      'no-undef': 'off',
      'max-lines': ['error', 400],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { ...twotrack.configs.recommended, files: ['lib/**/*.ts', 'examples/**/*.ts'] },
  {
    files: ['spec/**', 'stacks/**'],
    // In a test, a wrong assumption fails the test.
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: ['spec/**'],
    // That a callback or a generator is async is often what a spec is about.
    rules: { '@typescript-eslint/require-await': 'off' },
  },
  {
    files: ['spec/types/released/**'],
    // These stand for users' programs, which need not follow our style.
    rules: {
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-misused-spread': 'off',
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['lib/core/declared.ts', 'lib/core/async/async-{maybe-statics,result-methods}.ts'],
    // `Preferably` holds `{}` on purpose: a hint steers inference, and must fit any value.
    rules: { '@typescript-eslint/no-generated-empty-object-type': 'off' },
  },
  {
    files: ['lib/**'],
    plugins: { local: { rules: { 'import-direction': importDirection } } },
    rules: {
      'local/import-direction': ['error', 'node'],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['lib/**'],
    ignores: nodeOnlyFiles,
    rules: {
      'local/import-direction': ['error', 'browser'],
      'no-restricted-globals': ['error', 'Buffer', 'global', 'process', 'require', 'setImmediate'],
    },
  },
);
