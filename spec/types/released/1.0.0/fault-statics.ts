// Fault classes with static methods of their own, under names that later versions use too.
import { Fault, NotFoundError } from 'twotrack';

export class Defined extends Fault.define('Defined') {
  static define(id: number) {
    return new Defined(String(id));
  }
  static of(id: number) {
    return new Defined(String(id));
  }
}

export class Direct extends Fault {
  override readonly code = 'Direct';
  static of(id: number) {
    return new Direct(String(id));
  }
}

export class ThreeParameters extends Fault {
  static of(id: number, at: Date, isSoft: boolean) {
    return new ThreeParameters('Deleted', { meta: { id, at, isSoft } });
  }
}

export class WithoutParameters extends Fault {
  static of() {
    return 'anything';
  }
}

export class OfBuiltIn extends NotFoundError {
  static define(table: symbol, id: number) {
    return new OfBuiltIn(table.toString(), { meta: { id } });
  }
}
