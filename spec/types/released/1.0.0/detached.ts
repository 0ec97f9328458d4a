// Exports without annotations, whose types the emitted declarations must be able to name.
import { AsyncMaybe, AsyncResult, Fault, Maybe, Result } from 'twotrack';
import { createClient } from 'twotrack/client';
import { createResponder } from 'twotrack/http';
import { Operation } from 'twotrack/operation';

export const { from } = AsyncResult;
export const result = { ...Result };
export const maybe = { ...Maybe };
export const asyncResult = { ...AsyncResult };
export const asyncMaybe = { ...AsyncMaybe };
export const operation = { ...Operation };
export const { map, andThen } = Result.ok(1);
export const someMethods = { ...Maybe.some(1) };
export const { get, extend } = createClient();
export const responder = { ...createResponder({}) };
export const Base = Fault.define('Base');
