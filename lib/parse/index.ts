// `twotrack/parse`: text, JSON, schemas, stored forms and problems become Results.
export { parseDate } from './date.js';
export { parseEnum } from './enum.js';
export { Enumeration } from './enumeration.js';
export { parseJson, parseJsonAsync, prop } from './json.js';
export { parseBigInt, parseBoolean, parseInteger, parseNumber } from './scalars.js';
export type { SchemaIssue, SchemaVerdict, StandardSchema } from '../support/standard-schema.js';
export type { RevivableFault } from './stored/fault-classes.js';
export { parseMaybe, parseResult, type ParseResultOptions } from './stored/outcomes.js';
export { validate, validateAsync } from './validate.js';
export type { FaultList, FaultOf } from './problem/fault-list.js';
export { fromPlain } from './problem/from-plain.js';
