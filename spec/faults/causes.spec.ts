import { describe, expect, it } from '@jest/globals';
import { Fault, UnexpectedError } from 'twotrack';

class Link extends Fault.define('Link') {}

const linkJson = { $type: 'Fault', code: 'Link', category: 'general', message: 'Link' };

function chainOf(length: number) {
  let fault = new Link();
  for (let count = 1; count < length; count++) fault = new Link(undefined, { cause: fault });
  return fault;
}

function circle() {
  const inner = new Link();
  const outer = new Link(undefined, { cause: inner });
  Object.assign(inner, { cause: outer });
  return { inner, outer };
}

describe('causes', () => {
  it('lists the chain, nearest first', () => {
    const native = new Error('Disk', { cause: 'full' });
    const middle = new Link('Middle', { cause: native });
    expect(new Link('Top', { cause: middle }).causes()).toEqual([middle, native, 'full']);
    expect(new Link().causes()).toEqual([]);
  });

  it.each([null, 0, ''])('ends with a cause of %p', (cause) => {
    expect(new Link('Top', { cause }).causes()).toEqual([cause]);
  });

  it('ends a circular chain before it repeats', () => {
    const { inner, outer } = circle();
    expect(outer.causes()).toEqual([inner]);
    expect(new Link('Top', { cause: outer }).causes()).toHaveLength(2);
  });

  it('follows a very long chain', () => {
    expect(chainOf(100_000).causes()).toHaveLength(99_999);
  });
});

describe('toJSON', () => {
  it('writes the fields and the cause chain, without stacks', () => {
    const cause = new Link(undefined, { cause: new RangeError('Far') });
    expect(
      new UnexpectedError('Oops', { cause, detail: 'Sorry', meta: { id: 7 } }).toJSON(),
    ).toStrictEqual({
      $type: 'Fault',
      code: 'Unexpected',
      category: 'internal',
      message: 'Oops',
      detail: 'Sorry',
      meta: { id: 7 },
      cause: { ...linkJson, cause: { $type: 'Error', name: 'RangeError', message: 'Far' } },
    });
  });

  it('writes errors inside meta, however often they occur, and a Date as its text', () => {
    const [link, at] = [new Link(), new Date(0)];
    const { meta } = new Link('Top', {
      meta: { tries: [{ link }, { link }], at, gap: null },
    }).toJSON();
    expect(meta).toStrictEqual({
      tries: [{ link: linkJson }, { link: linkJson }],
      at: at.toJSON(),
      gap: null,
    });
  });

  it('respects the toJSON of a cause', () => {
    class Redacted extends Link {
      override toJSON() {
        return { ...super.toJSON(), message: 'hidden' };
      }
    }
    expect(new Link('Top', { cause: new Redacted('secret') }).toJSON().cause).toEqual({
      ...linkJson,
      message: 'hidden',
    });
  });

  it('ends a circle of causes or of meta', () => {
    expect(circle().outer.toJSON()).toEqual({
      ...linkJson,
      cause: { ...linkJson, cause: '[Circular]' },
    });
    const meta: Record<string, unknown> = {};
    meta.self = meta;
    expect(new Link('Top', { meta }).toJSON().meta).toEqual({ self: '[Circular]' });
  });

  it('cuts a chain after 256 levels', () => {
    expect(JSON.stringify(chainOf(256))).not.toContain('[Too deep]');
    expect(JSON.stringify(chainOf(257))).toContain('[Too deep]');
    expect(JSON.stringify(chainOf(100_000))).toBe(JSON.stringify(chainOf(257)));
  });

  it('works again after a getter has thrown', () => {
    let isBroken = true;
    const meta = {
      get id() {
        if (isBroken) throw new Error('Broken');
        return 7;
      },
    };
    const fault = new Link('Top', { meta });
    expect(fault.toJSON().meta).toEqual({ id: '[Unreadable]' });
    isBroken = false;
    expect(fault.toJSON().meta).toEqual({ id: 7 });
  });
});
