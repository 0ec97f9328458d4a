export interface Draft {
  readonly item: string;
  readonly quantity: number;
}

export interface Order extends Draft {
  readonly id: number;
}

/** The two calls, as one library makes them. Each gives the decoded body. */
export interface Calls {
  /** `GET /orders/{id}?currency=EUR` */
  readonly get: (id: number) => PromiseLike<Order | undefined>;
  /** `POST /orders` */
  readonly post: (draft: Draft) => PromiseLike<Order | undefined>;
}

/** What every contender's client is made with. */
export interface Settings {
  readonly baseUrl: string;
  readonly headers: Readonly<Record<string, string>>;
  /** In milliseconds. */
  readonly timeout: number;
}

/** What each file in contenders/ exports. */
export interface ContenderModule {
  connect: (settings: Settings) => Calls;
}

export const authorization = 'Bearer benchmark';
