// These specs also run on the oldest supported frameworks, in `stacks/oldest/`.
import express from 'express';
import Fastify from 'fastify';

export const isFastify4 = Fastify().version.startsWith('4.');

/** Express 5 removed `app.del`. */
export const isExpress4 = 'del' in express();
