import type { Library } from './service.js';

/** Each chain of a module, with the value and the errors that every library must infer for it. */
export const chains = [
  ['quote', 'Now', '{ total: number }', 'OrderInvalid | OrderForbidden | OrderDeclined'],
  ['validate', 'Now', 'Order', 'Reason'],
  ['estimate', 'Now', 'number', 'OrderInvalid'],
  [
    'preview',
    'Now',
    '{ order: Order; cents: number }',
    'OrderInvalid | OrderForbidden | OrderDeclined',
  ],
  [
    'compare',
    'Now',
    '{ id: string; cents: number }',
    'OrderInvalid | OrderForbidden | OrderDeclined',
  ],
  [
    'update',
    'Later',
    '{ id: string; revision: number }',
    'OrderMissing | OrderForbidden | OrderStoreDown',
  ],
  ['create', 'Later', 'Receipt', 'Reason'],
  ['reprice', 'Later', '{ id: string; cents: number }', 'OrderDeclined | OrderStoreDown'],
  [
    'checkout',
    'Later',
    '{ receipt: Receipt; cents: number }',
    'OrderMissing | OrderForbidden | OrderDeclined | OrderStoreDown',
  ],
  [
    'overview',
    'Later',
    '{ name: string; cents: number }',
    'OrderMissing | OrderDeclined | OrderStoreDown',
  ],
] as const;

const outcomes: Record<Library, Record<'Now' | 'Later', string>> = {
  twotrack: {
    Now: "import('twotrack').Result<T, E>",
    Later: "import('twotrack').AsyncResult<T, E>",
  },
  neverthrow: {
    Now: "import('neverthrow').Result<T, E>",
    Later: "import('neverthrow').ResultAsync<T, E>",
  },
  'better-result': {
    Now: "import('better-result').Result<T, E>",
    Later: 'Promise<Now<T, E>>',
  },
  effect: {
    Now: "import('effect/Result').Result<T, E>",
    Later: "import('effect/Effect').Effect<T, E>",
  },
};

/** A file that compiles only if each chain and route in `folder` has exactly the expected type. */
export function proofFor(library: Library, folder: string): string {
  const assertions = chains.flatMap(([name, timing, value, errors]) => [
    `true satisfies Identical<ReturnType<typeof chains.${name}>, ${timing}<${value}, ${errors}>>;`,
    `true satisfies Identical<Routes['${name}'], ${timing === 'Now' ? 'Reply' : 'Promise<Reply>'}>;`,
  ]);
  // twotrack keeps an error's literal form, which makes its fields readonly.
  const reason = library === 'twotrack' ? '{ readonly reason: string }' : '{ reason: string }';

  return `
import type * as chains from '${folder}/chains.js';
import type { OrderDeclined, OrderForbidden, OrderInvalid, OrderMissing, OrderStoreDown } from '${folder}/chains.js';
import type { Order, Receipt, Reply } from '${folder}/domain.js';

type Identical<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
type Now<T, E> = ${outcomes[library].Now};
type Later<T, E> = ${outcomes[library].Later};
type Reason = ${reason};
type Routes = ReturnType<typeof chains.routes>;

// @ts-expect-error the assertion tells a value from any
true satisfies Identical<Now<any, 1>, Now<1, 1>>;
// @ts-expect-error the assertion tells an error from any
true satisfies Identical<Later<1, any>, Later<1, 1>>;

${assertions.join('\n')}
`;
}
