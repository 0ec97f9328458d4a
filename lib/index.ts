export * from './core/index.js';
export * from './faults/index.js';
