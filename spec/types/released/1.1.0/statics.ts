// Programs that wrap static methods, or give them type arguments.
import { Fault, NotFoundError, type DefinedFault, type FaultCategory } from 'twotrack';
import { NumericMaybe, type NumericStatics } from 'twotrack/numeric';
import { Operation } from 'twotrack/operation';

export const oneOff = (...args: Parameters<typeof Fault.of>): Fault => Fault.of(...args);
export const coded = <Code extends string>(code: Code): DefinedFault<Code, 'general'> =>
  Fault.of(code, 'message');
export const inCategory = <Category extends FaultCategory>(category: Category) =>
  Fault.of('Code', 'message', { category });
export const explicit: DefinedFault<'A', 'conflict'> = Fault.of<'A', 'conflict'>('A', 'message');
export const wrapped: typeof Fault.of = (...args) => Fault.of(...args);
export const relayed: typeof Fault.of = (code, message, options) =>
  Fault.of(code, message.trim(), options);
export const { of } = Fault;

export class Member extends NotFoundError.define('Member') {}
export const member = <Code extends string>(code: Code) => NotFoundError.define(code);
export const { define } = NotFoundError;

export const begin: typeof Operation.start = () => Operation.start();
export const start = Operation.start<'a'>;
export let checks = Operation.start<'a' | 'b'>();
checks = checks.withError('a');

export const statics: NumericStatics = { ...NumericMaybe };
