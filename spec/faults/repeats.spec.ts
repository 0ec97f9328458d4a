import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { Maybe, NotFoundError, Result } from 'twotrack';
import { blog, diamonds } from './graphs.js';

const holding = (data: unknown) => new NotFoundError('Lost', { meta: { data } });
const textOf = (data: unknown) => JSON.stringify(holding(data));
const written = (data: unknown): unknown => holding(data).toJSON().meta?.data;
const range = (length: number) => Array.from({ length }, (_, index) => index);

class Spread extends NotFoundError {
  override toJSON() {
    return { ...super.toJSON(), again: this.cause };
  }
}

it.each([6, 7, 40])('writes each of %i posts and tags that list each other', (size) => {
  const text = textOf(blog(size));
  expect(text.length).toBeLessThan(20_000 + 600 * size ** 2);
  for (const index of range(size)) {
    expect(text).toContain(`"post ${index}"`);
    expect(text).toContain(`"tag ${index}"`);
  }
});

it.each<[string, (next: unknown) => unknown]>([
  ['objects', (next) => ({ left: next, right: next })],
  ['arrays', (next) => [next, next]],
  ['Maps', (next) => new Map([[next, next]])],
  ['Sets', (next) => new Set([next, [next]])],
  ['Results', (next) => [Result.ok(next), Result.err(next)]],
  ['Maybes', (next) => Maybe.some([next, next])],
  ['faults', (next) => new NotFoundError('Lost', { cause: next, meta: { next } })],
  ['faults with their own toJSON', (next) => new Spread('Lost', { cause: next })],
  ['AggregateErrors', (next) => new AggregateError([next, next])],
  ['objects with a toJSON', (next) => ({ toJSON: () => ({ left: next, right: next }) })],
  [
    'objects that call the toJSON of a fault',
    (next) => ({ toJSON: () => holding([next, next]).toJSON() }),
  ],
  [
    'getters that make a new array each time',
    (next) => ({
      get both() {
        return [next, next];
      },
    }),
  ],
])('writes and describes 40 levels of doubling %s in little space', (_name, join) => {
  const data = diamonds(40, join);
  for (const text of [textOf(data), JSON.stringify(Result.err(data)), String(Result.ok([data]))]) {
    expect(text.length).toBeLessThan(200_000);
    expect(text).toContain('"bottom"');
    expect(text).toContain('"[Repeated]"');
  }
});

it('reads no more than it writes', () => {
  let reads = 0;
  const data = diamonds(100, (next) => ({
    toJSON() {
      reads++;
      return [next, next];
    },
  }));
  expect(textOf(data).match(/\[(?!Repeated)/g)).toHaveLength(reads);
});

it('writes any graph in a size that is linear in its objects and references', () => {
  const graphs = fc.array(fc.array(fc.nat(), { maxLength: 8 }), { minLength: 1, size: 'medium' });
  fc.assert(
    fc.property(graphs, (links) => {
      const nodes = links.map((_, id) => ({ id, next: [] as unknown[] }));
      links.forEach((targets, id) => {
        nodes[id]!.next = targets.map((target) => nodes[target % nodes.length]);
      });
      const text = textOf(nodes);
      expect(text.length).toBeLessThan(15_000 + 250 * (3 * links.length + links.flat().length));
      for (const { id } of nodes) expect(text).toContain(`{"id":${id},`);
    }),
    { seed: 13, numRuns: 50 },
  );
});

it.each([
  ['text', { text: 'x'.repeat(10_000) }],
  ['key', { ['x'.repeat(10_000)]: 1 }],
])('weighs a repeated %s by its length', (_name, shared) => {
  expect(textOf(range(1000).map(() => shared)).length).toBeLessThan(1_000_000);
});

it('shares the room among the errors of an array', () => {
  const shared = range(1000);
  const text = JSON.stringify(Result.err(range(1000).map(() => holding(shared))));
  expect(text.length).toBeLessThan(1_000_000);
  expect(text.match(/"Lost"/g)).toHaveLength(1000);
});

it('writes a large tree whole, also a few times over', () => {
  const tree = range(2000).map((id) => ({ id, lines: [{ id }] }));
  const data = range(10).map(() => tree);
  expect(JSON.stringify(written(data))).toBe(JSON.stringify(data));
});

it('writes a small error whole, however often it is listed', () => {
  const fault = holding(7);
  const faults = range(5000).map(() => fault);
  expect(JSON.stringify(Result.err(faults))).toBe(JSON.stringify({ err: faults }));
});

it('never cuts the repeats of a success', () => {
  const row = range(200);
  const matrix = range(200).map(() => row);
  expect(JSON.stringify(Result.ok(matrix))).toBe(JSON.stringify({ ok: matrix }));
});

it('starts afresh each time, also after a throw', () => {
  const posts = blog(6);
  const first = textOf(posts);
  const broken = {
    toJSON() {
      throw new Error('Broken');
    },
  };
  expect(() => Result.ok([holding(posts), broken]).toJSON()).toThrow('Broken');
  expect(Result.ok(posts[0]).toJSON()).toEqual({ ok: posts[0] });
  String(Result.ok('x'.repeat(10_000)));
  expect(textOf(posts)).toBe(first);
});
