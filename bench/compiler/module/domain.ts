// The part of a module that no library touches.

export interface User {
  readonly id: string;
  readonly roles: readonly string[];
}

export interface Draft {
  readonly ownerId: string;
  readonly quantity: number;
}

export interface Order extends Draft {
  readonly id: string;
  readonly state: 'open' | 'paid';
}

export interface Owner {
  readonly name: string;
}

export interface Quote {
  readonly cents: number;
}

export interface Receipt {
  readonly revision: number;
}

export interface Reply {
  readonly status: number;
  readonly body: unknown;
}

export declare const store: {
  find(id: string): Promise<Order | undefined>;
  owner(id: string): Promise<Owner>;
  save(order: Order): Promise<Receipt>;
};

export declare function readDraft(text: string): Draft | undefined;
export declare function open(draft: Draft): Order;
export declare function blank(id: string): Order;
export declare function audit(event: string): void;
export declare function reply(status: number, body: unknown): Reply;
