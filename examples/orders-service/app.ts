import swagger from '@fastify/swagger';
import Fastify, { type FastifyServerOptions } from 'fastify';
import {
  jsonSchemaTransform,
  serializerCompiler,
  validatorCompiler,
} from 'fastify-type-provider-zod';
import { NotFoundError, Result } from 'twotrack';
import { documentFaults } from 'twotrack/fastify';
import { migrate, openDatabase, type Database } from './database.js';
import { Payments } from './payments.js';
import { fastifyErrors, fastifyRoute, routes } from './routes.js';

export interface AppOptions {
  /** The bearer token that placing, cancelling and reading the payments need. */
  readonly token: string;
  readonly db?: Database;
  readonly payments?: Payments;
  /** The options of pino. By default nothing is logged. */
  readonly logger?: FastifyServerOptions['logger'];
}

/** Builds the service with a full warehouse and no orders. It does not listen yet. */
export function buildApp(options: AppOptions) {
  const { token, db = openDatabase(), payments = new Payments(), logger = false } = options;

  // PGlite may take longer to start than Fastify's default of ten seconds.
  const app = Fastify({ logger, pluginTimeout: 120_000, frameworkErrors: fastifyErrors() });
  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(fastifyErrors());
  app.setNotFoundHandler(
    fastifyRoute(() => Result.err(new NotFoundError('There is no such route'))),
  );
  app.addHook('onReady', () => migrate(db));
  // Fastify calls this after the last request has finished.
  app.addHook('onClose', () => db.$client.close());

  app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Orders', version: '1.0.0', description: 'A tea shop. Amounts are in cents.' },
      servers: [{ url: 'http://localhost:{port}', variables: { port: { default: '3000' } } }],
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
    transform: documentFaults(jsonSchemaTransform),
  });
  app.register(routes, { token, db, payments });
  return app;
}
