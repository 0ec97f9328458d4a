import { Fault } from 'twotrack';

export class Overdrawn extends Fault.define('Overdrawn', {
  category: 'businessRule',
  httpStatus: 402,
}) {
  readonly shortfall: number;

  constructor(account: { balance: number }) {
    super(`${-account.balance} short`);
    this.shortfall = -account.balance;
  }

  get fee() {
    return this.shortfall / 10;
  }
}
