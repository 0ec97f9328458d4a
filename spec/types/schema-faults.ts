import { Fault, RateLimitError, Result, type AsyncResult, type SchemaFaultClass } from 'twotrack';
import { createClient, type HttpError } from 'twotrack/client';
import type { StandardSchema } from 'twotrack/parse';
import { typeOf } from './fixtures.js';

declare function schema<Fields>(): StandardSchema<Fields>;
declare const cause: unknown;

export class SeatsTaken extends Fault.define('SeatsTaken', {
  category: 'conflict',
  fields: schema<{ seats: string[]; row?: number }>(),
  message: ({ seats }) => `Already taken: ${seats.join(', ')}`,
}) {}

// The schema types the constructor and the instance.
const taken = new SeatsTaken({ seats: ['A1'] }, { cause, meta: { a: 1 }, detail: '', message: '' });
typeOf(taken.seats).is<string[]>();
typeOf(taken.row).is<number | undefined>();
typeOf(taken.code).is<'SeatsTaken'>();
typeOf(taken.category).is<'conflict'>();
typeOf(taken.withContext('Buying')).is<SeatsTaken>();
typeOf(Result.err(taken).match(String, { SeatsTaken: ({ seats }) => seats })).is<
  string | string[]
>();
if (SeatsTaken.is(cause)) typeOf(cause.seats).is<string[]>();
// @ts-expect-error `seats` is required
new SeatsTaken();
// @ts-expect-error `seats` holds strings
new SeatsTaken({ seats: [1] });
// @ts-expect-error there is no such field
new SeatsTaken({ seats: [], seat: 'A1' });
// @ts-expect-error a fault is immutable
taken.seats = [];

// The fields may be left out if none is required. An empty or a loose object adds no index signature.
class Closed extends Fault.define('Closed', { fields: schema<Record<string, never>>() }) {}
class Paused extends Fault.define('Paused', { fields: schema<{ until?: string }>() }) {}
class Loose extends Fault.define('Loose', {
  fields: schema<{ [key: string]: unknown; id: number }>(),
}) {}
typeOf(new Closed().category).is<'general'>();
typeOf(new Paused().until).is<string | undefined>();
typeOf(new Loose({ id: 1, more: true }).id).is<number>();

// A subclass may have its own constructor.
export class OneSeatTaken extends SeatsTaken {
  constructor(seat: string) {
    super({ seats: [seat] });
  }
}

// For `isolatedDeclarations`.
export const Base: SchemaFaultClass<'Base', 'general', { id: number }> = Fault.define('Base', {
  fields: schema<{ id: number }>(),
});

// A reserved name is a compile error that says why.
typeOf(
  Fault.define('Clash', { fields: schema<{ status: string; id: number }>() }),
).is<"The field 'status' cannot be published, because every problem or fault has a member of that name">();
// @ts-expect-error every fault has a message
export class Talkative extends Fault.define('Talkative', {
  fields: schema<{ message: string }>(),
}) {}
// @ts-expect-error the schema is not of an object
Fault.define('Text', { fields: schema<string>() });
// @ts-expect-error a schema's fields are always published
Fault.define('Secret', { fields: schema<{ id: number }>(), publish: false });
// @ts-expect-error a message needs fields
Fault.define('Plain', { message: () => 'text' });

// A member inherits its family's fields, and may have its own message.
export class RowTaken extends SeatsTaken.define('RowTaken', {
  message: ({ seats }) => seats.join(),
}) {}
typeOf(new RowTaken({ seats: [] }).seats).is<string[]>();
typeOf(new RowTaken({ seats: [] }).category).is<'conflict'>();

// A member may add to its family's fields.
export class BoxTaken extends SeatsTaken.define('BoxTaken', {
  fields: schema<{ seats: string[]; box: number }>(),
  message: ({ box }) => box.toFixed(),
}) {}
typeOf(new BoxTaken({ seats: [], box: 1 }).box).is<number>();
typeOf(new BoxTaken({ seats: [], box: 1 }).code).is<'BoxTaken'>();
// @ts-expect-error the family's `seats` is missing
SeatsTaken.define('NoSeats', { fields: schema<{ box: number }>() });

// A member of a family without fields may have some, and keeps the family's methods and options.
class GameError extends Fault.define('GameError', { category: 'businessRule' }) {
  advise() {
    return 'Try another move';
  }
}
class NoMana extends GameError.define('NoMana', { fields: schema<{ needed: number }>() }) {}
const dry = new NoMana({ needed: 3 }, { cause });
typeOf([dry.needed, dry.advise(), dry.category] as const).is<
  readonly [number, string, 'businessRule']
>();
declare const either: NoMana | SeatsTaken;
if (GameError.is(either)) typeOf(either).is<NoMana>();

export class OverQuota extends RateLimitError.define('OverQuota', {
  fields: schema<{ quota: number }>(),
}) {}
typeOf(new OverQuota({ quota: 1 }, { retryAfter: 5, message: '' }).retryAfter).is<
  number | undefined
>();

class Counted extends Fault.define('Counted') {
  constructor(readonly count: number) {
    super();
  }
}
// @ts-expect-error the family's constructor takes no message
Counted.define('Member', { fields: schema<{ id: number }>() });
// @ts-expect-error a message needs fields
GameError.define('Member', { message: () => 'text' });

// A client lists them, even when no field is required.
typeOf(
  createClient().get('/', {
    faults: [SeatsTaken, Closed, Paused, RowTaken, BoxTaken, NoMana, OverQuota],
  }),
).is<
  AsyncResult<
    unknown,
    SeatsTaken | Closed | Paused | RowTaken | BoxTaken | NoMana | OverQuota | HttpError
  >
>();
class Dated extends Fault.define('Dated', { fields: schema<{ at: Date }>() }) {}
class Extended extends SeatsTaken {
  declare readonly extra: number;
}
// @ts-expect-error a Date would arrive as text
createClient({ faults: [Dated] });
// @ts-expect-error `extra` is not in the schema
createClient({ faults: [Extended] });
