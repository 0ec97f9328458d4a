import {
  Fault,
  NotFoundError,
  RateLimitError,
  ValidationError,
  type DefinedFault,
  type Result,
} from 'twotrack';
import { createClient } from 'twotrack/client';
import { Gone, typeOf } from './fixtures.js';

typeOf(Fault.of('Late', 'Too late')).is<DefinedFault<'Late', 'general'>>();
typeOf(Fault.of('Late', '', { category: 'conflict', httpStatus: 410 })).is<
  DefinedFault<'Late', 'conflict'>
>();

export class GameError extends Fault.define('GameError', { category: 'businessRule' }) {
  constructor(readonly turn: number) {
    super();
  }
  advise(): string {
    return `Replay turn ${this.turn}`;
  }
}
export class NoMana extends GameError.define('NoMana') {}
export class NoPotion extends NoMana.define('NoPotion', { category: 'notFound' }) {}
export class NoUser extends NotFoundError.define('NoUser') {}

const dry = new NoMana(3);
typeOf(dry.code).is<'NoMana'>();
typeOf(NoMana.code).is<'NoMana'>();
typeOf(dry.category).is<'businessRule'>();
typeOf(dry.advise()).is<string>();
typeOf(dry.withMeta({})).is<NoMana>();
typeOf(new NoPotion(3).category).is<'notFound'>();
// @ts-expect-error it has its family's constructor
new NoMana('three');

export function sort(error: NoMana | NoPotion | Gone | 'banned', thrown: unknown): void {
  if (GameError.is(error)) typeOf(error.code).is<'NoMana' | 'NoPotion'>();
  else typeOf(error).is<Gone | 'banned'>();
  if (NoMana.is(error)) typeOf(error.code).is<'NoMana' | 'NoPotion'>();
  if (Gone.is(error)) typeOf(error).is<Gone>();
  if (GameError.is(thrown)) typeOf(thrown).is<GameError>();
}

declare const cast: Result<1, NoMana | NoPotion>;
typeOf(cast.match(String, { NoMana: (error) => error.turn, NoPotion: () => 0 })).is<
  string | number
>();

// With any string as its code, a family is also the type of its members.
export abstract class ShopError extends Fault.define('ShopError' as string) {
  advise(): string {
    return 'Try again';
  }
}
export class Closed extends ShopError.define('Closed') {
  override advise(): string {
    return 'Come back tomorrow';
  }
}
// eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- a member inherits from its family at run time
export const shut: ShopError = new Closed();
typeOf(new Closed().code).is<'Closed'>();

// Members come back over the wire, and inherit `publish`.
class Shortage extends Fault.define('Shortage', { publish: true }) {
  readonly left: number = 0;
}
class NoTea extends Shortage.define('NoTea') {}
createClient({ faults: [NoUser, NoTea] });
// @ts-expect-error its field would not arrive
createClient({ faults: [NoMana] });

// What a built-in fault carries needs no `publish` in its family either.
class BadName extends ValidationError.define('BadName') {}
class BadNickname extends BadName.define('BadNickname') {}
class TooFast extends RateLimitError.define('TooFast') {}
class BadOrder extends ValidationError.define('BadOrder', { publish: true }) {
  readonly order: number = 0;
}
class BadSize extends ValidationError.define('BadSize') {
  readonly size: number = 0;
}
createClient({ faults: [BadName, BadNickname, TooFast, BadOrder] });
// @ts-expect-error its own field would not arrive
createClient({ faults: [BadSize] });
