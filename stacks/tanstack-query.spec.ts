import { expect, it } from '@jest/globals';
import {
  MutationObserver,
  QueryClient,
  QueryObserver,
  queryOptions,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { expectTypeOf } from 'expect-type';
import { AsyncResult, matchError, NotFoundError, Result, type UnexpectedError } from 'twotrack';
import { mutationOf, queryOf } from 'twotrack/client';

type Failure = NotFoundError | UnexpectedError;

const findName = (id: number) => AsyncResult.from(Result.okIf(id > 0, 'Ada', new NotFoundError()));
const queryKey = ['name'];

/** Only the compiler checks this function, since hooks need a component. */
export function useTypes() {
  const query = useQuery({
    queryKey,
    ...queryOf(({ signal }) => findName(Number(signal.aborted))),
  });
  expectTypeOf(query.data).toEqualTypeOf<string | undefined>();
  expectTypeOf(query.error).toEqualTypeOf<Failure | null>();

  const selected = useQuery({
    queryKey,
    ...queryOf(() => findName(1)),
    select: (name) => name.length,
    throwOnError: false,
    retry: (_count, error) => error.code !== 'NotFound',
  });
  expectTypeOf(selected.data).toEqualTypeOf<number | undefined>();
  expectTypeOf(selected.error).toEqualTypeOf<Failure | null>();

  const shared = queryOptions({ queryKey, ...queryOf(() => findName(1)), retryDelay: 5 });
  expectTypeOf(useQuery(shared).error).toEqualTypeOf<Failure | null>();
  expectTypeOf(
    useSuspenseQuery({ queryKey, ...queryOf(() => findName(1)) }).error,
  ).toEqualTypeOf<Failure | null>();
  expectTypeOf(useQuery({ queryKey, ...queryOf(() => Result.ok()) }).data).toEqualTypeOf<
    null | undefined
  >();

  const pages = useInfiniteQuery({
    queryKey,
    ...queryOf(({ pageParam }: { pageParam: number }) => findName(pageParam)),
    initialPageParam: 1,
    getNextPageParam: (name) => name.length,
  });
  expectTypeOf(pages.data?.pages).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(pages.error).toEqualTypeOf<Failure | null>();

  const mutation = useMutation({ ...mutationOf(findName), onError: ({ code }) => code });
  expectTypeOf(mutation.data).toEqualTypeOf<string | undefined>();
  expectTypeOf(mutation.variables).toEqualTypeOf<number | undefined>();
  expectTypeOf(mutation.error).toEqualTypeOf<Failure | null>();
  useMutation(mutationOf(() => findName(1))).mutate();
}

const client = () =>
  new QueryClient({
    defaultOptions: { queries: { retry: false, gcTime: 0 }, mutations: { gcTime: 0 } },
  });

it('a query has the value as its data, or an error that matchError takes', async () => {
  const run = (id: number) =>
    new QueryObserver(client(), { queryKey, ...queryOf(() => findName(id)) }).refetch();

  expect((await run(1)).data).toBe('Ada');
  const { error } = await run(0);
  expect(error && matchError(error, { NotFound: () => 'missing', Unexpected: () => 'bug' })).toBe(
    'missing',
  );
});

it('a query without a value succeeds with null', async () => {
  const observer = new QueryObserver(client(), { queryKey, ...queryOf(() => Result.ok()) });
  expect(await observer.refetch()).toMatchObject({ status: 'success', data: null });
});

it('cancelling a query aborts its signal', async () => {
  const queries = client();
  let handed: AbortSignal | undefined;
  const options = queryOf(({ signal }) => ((handed = signal), new Promise<never>(() => undefined)));
  const fetched = new QueryObserver(queries, { queryKey, ...options }).refetch();
  await queries.cancelQueries();
  await fetched;
  expect(handed?.aborted).toBe(true);
});

it('a mutation has the Err as its error', async () => {
  const observer = new MutationObserver(client(), mutationOf(findName));
  expect(await observer.mutate(1)).toBe('Ada');
  await expect(observer.mutate(0)).rejects.toBeInstanceOf(NotFoundError);
  expect(observer.getCurrentResult().error?.code).toBe('NotFound');
});
