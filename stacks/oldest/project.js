const installed = '<rootDir>/stacks/node_modules';

/**
 * The Jest project that runs the HTTP conformance specs against the built package, on the oldest
 * versions of the frameworks that docs/http.md names. `stacks/package.json` installs them as aliases.
 */
export default {
  displayName: 'oldest',
  roots: ['<rootDir>/spec/http/conformance'],
  moduleNameMapper: {
    '^(express|fastify)$': `${installed}/$1-4`,
    '^hono$': `${installed}/hono-4/dist/index.js`,
    '^hono/http-exception$': `${installed}/hono-4/dist/http-exception.js`,
    '^hono/validator$': `${installed}/hono-4/dist/validator/index.js`,
    '^hono/basic-auth$': `${installed}/hono-4/dist/middleware/basic-auth/index.js`,
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
};
