// Prints what `console.log` and pino write. Both ask `instanceof Error`, which Jest's sandbox breaks.
import { format } from 'node:util';
import { pino } from 'pino';
import { Fault, Maybe, NotFoundError, Result, UnexpectedError } from 'twotrack';

class UserBanned extends Fault.define('UserBanned', { category: 'forbidden', httpStatus: 451 }) {}

const banned = new UserBanned('No entry', { meta: { id: 7 }, cause: new NotFoundError('No pass') });
const circular = new NotFoundError('Lost');
Object.assign(circular, { cause: circular });

function logged(fields: object): unknown {
  let line = '';
  pino({ base: null, timestamp: false }, { write: (text) => (line = text) }).error(fields);
  return JSON.parse(line);
}

console.log(
  JSON.stringify({
    outcomes: format(Result.ok(1), Result.err('no'), Maybe.some(new Set([1])), Maybe.none()),
    fault: format(banned),
    faultInResult: format(Result.err(new NotFoundError('No pass'))),
    internalFault: format(new UnexpectedError('Oops')),
    circularFault: format(circular),
    pinoFault: logged(banned),
    pinoCircular: logged({ err: circular }),
    pinoResult: logged({ result: Result.err(new NotFoundError('No pass')) }),
  }),
);
