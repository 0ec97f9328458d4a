import { isBuiltin } from 'node:module';
import path from 'node:path';

const library = path.join(import.meta.dirname, '../lib');
const root = ['support', 'faults', 'core'];

/**
 * What each part of `lib/` may import besides itself; `index` is `lib/index.ts`.
 * @type {Record<string, readonly string[] | 'any'>}
 */
const mayImport = {
  index: root,
  support: [],
  faults: ['support'],
  core: ['support', 'faults'],
  parse: root,
  collections: root,
  numeric: [...root, 'parse'],
  operation: root,
  resilience: root,
  http: [...root, 'operation'],
  fastify: [...root, 'operation', 'http'],
  nest: [...root, 'operation', 'http'],
  client: [...root, 'parse', 'resilience'],
  undici: [...root, 'client'],
  mcp: [...root, 'client'],
  // The generators write what these two run, so they share its types and its table of media types.
  openapi: [...root, 'client', 'mcp'],
  migrate: root,
  debug: root,
  eslint: [],
  testing: root,
  cli: 'any',
};

/** The files that may use Node at run time. The rest of `lib/` runs unchanged in a browser. */
export const nodeOnlyFiles = [
  'lib/{cli,openapi,migrate,mcp,nest,undici,eslint}/**',
  'lib/debug/**/server.ts',
];

/** @param {string} file */
function partOf(file) {
  const [first = ''] = path.relative(library, file).split(path.sep);
  return path.parse(first).name;
}

/**
 * Whether other folders may import a file: a folder's `index.ts` or `internal.ts`, or a helper.
 * @param {string} file
 */
function isDeclared(file) {
  const [folder, ...rest] = path.relative(library, file).split(path.sep);
  return folder === 'support' || ['index.js', 'internal.js'].includes(rest.join('/'));
}

/**
 * Keeps the folders of `lib/` in layers, each behind what it declares. Unlike
 * `no-restricted-imports`, it resolves paths, so it holds at any depth, and it sees `import()`.
 * @type {import('eslint').Rule.RuleModule}
 */
export const importDirection = {
  meta: {
    type: 'problem',
    schema: [{ enum: ['browser', 'node'] }],
    messages: {
      direction: 'lib/{{from}} may not import {{source}}.',
      deep: 'Import from lib/{{to}}/index.ts, or list the name in lib/{{to}}/internal.ts.',
      browser: 'This file must run in a browser, so it may import only types from {{source}}.',
      self: 'Import by relative path, so that all entry points share one copy of the core.',
      unlisted: 'Add lib/{{from}} to the table in scripts/import-direction.js.',
    },
  },
  create(context) {
    const from = partOf(context.filename);
    const allowed = mayImport[from];
    if (allowed === undefined) {
      context.report({ loc: { line: 1, column: 0 }, messageId: 'unlisted', data: { from } });
      return {};
    }

    /** @param {import('eslint').Rule.Node} node */
    const check = (node) => {
      if (node.type !== 'Literal' || typeof node.value !== 'string') return;
      const source = node.value;
      /** @type {(messageId: string, to?: string) => void} */
      const report = (messageId, to) => {
        context.report({ node, messageId, data: { from, to, source } });
      };
      if (source.startsWith('.')) {
        const file = path.resolve(context.filename, '..', source);
        const to = partOf(file);
        if (to === from) return;
        if (allowed !== 'any' && !allowed.includes(to)) report('direction');
        else if (!isDeclared(file)) report('deep', to);
      } else if (/^twotrack($|\/)/.test(source)) {
        report('self');
      } else if (isBuiltin(source) && context.options[0] === 'browser' && !isTypeOnly(node)) {
        report('browser');
      }
    };
    return { 'Literal.source': check };
  },
};

/** @param {import('eslint').Rule.Node} source */
function isTypeOnly(source) {
  // ESLint's own node types do not know TypeScript's syntax.
  const parent = /** @type {{ type: string, importKind?: string, exportKind?: string }} */ (
    source.parent
  );
  return parent.type === 'TSImportType' || (parent.importKind ?? parent.exportKind) === 'type';
}
