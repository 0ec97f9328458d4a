import assert from 'node:assert/strict';
import { createParser } from 'eventsource-parser';
import fc from 'fast-check';
import { createClient, type ItemStream } from 'twotrack/client';
import { fuzz } from './fuzz.js';
import { choice, sequence } from './generators.js';

type Kind = 'events' | 'lines';

/** What a stream of these chunks gives, as JSON: each item's value, or its error's code. */
async function itemsOf(as: Kind, chunks: Uint8Array[], maxBodyBytes?: number) {
  const body = new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
  const headers = {
    'content-type': as === 'events' ? 'text/event-stream' : 'application/x-ndjson',
  };
  const fetch = () => Promise.resolve(new Response(body, { headers }));
  const api = createClient({ baseUrl: 'http://api.invalid', fetch, maxBodyBytes });
  const stream: ItemStream<unknown> =
    as === 'events'
      ? await api.get('/', { as: 'events' }).unwrap()
      : await api.get('/', { as: 'lines' }).unwrap();
  const items: string[] = [];
  for await (const item of stream)
    items.push(item.isOk ? JSON.stringify(item.value) : item.error.code);
  return items;
}

/** Cuts that fall together give empty chunks. */
function cut(bytes: Buffer, places: number[] | 'everywhere'): Uint8Array[] {
  if (places === 'everywhere') return Array.from(bytes, (byte) => Uint8Array.of(byte));
  const ends = places.map((place) => place % (bytes.length + 1)).sort((a, b) => a - b);
  return [0, ...ends].map((start, index) => bytes.subarray(start, ends[index]));
}

const cuts = fc.oneof(
  { arbitrary: fc.array(fc.noBias(fc.nat(999)), { minLength: 1, maxLength: 12 }), weight: 3 },
  fc.constant('everywhere' as const),
);

/** Lines in UTF-8, of which half the streams have any bytes put in, or some cut out. */
function streamsOf(lines: fc.Arbitrary<string>) {
  const text = fc.array(sequence(lines, choice('\n', '\n', '\r\n', '\r')), { maxLength: 12 });
  const edit = fc.tuple(fc.noBias(fc.nat(999)), fc.nat(2), fc.uint8Array({ maxLength: 4 }));
  const edits = fc.oneof(fc.constant([]), fc.array(edit, { minLength: 1, maxLength: 4 }));
  return fc
    .tuple(choice('', '', '\ufeff', '\ufeff\ufeff'), text, choice('', lines), edits)
    .map(([mark, whole, unfinished, changes]) =>
      changes.reduce(
        (bytes, [place, removed, added]) => {
          const at = place % (bytes.length + 1);
          return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
        },
        Buffer.from(mark + whole.join('') + unfinished),
      ),
    );
}

const word = choice('', ' ', ' a', '  a', 'é€😀', 'a: b', '\0', '\ufeff', '\u2028', '[DONE]');
const name = choice('data', 'data', 'event', 'id', choice('retry', '', 'Data', ' data'));
const events = streamsOf(
  choice('', name, sequence(name, ':', word), sequence('data:', word, choice('', '\n'))),
);
const json = fc.json({ maxDepth: 1, stringUnit: 'grapheme' });
const scalar = choice('1', '"é"', '{"__proto__":1}', 'null', ' ');
const lines = fc.oneof(streamsOf(choice(json, scalar, word)), streamsOf(scalar));

/** The events that eventsource-parser finds in the complete lines. */
function eventsIn(bytes: Buffer): string[] {
  const found: string[] = [];
  let id = '';
  const parser = createParser({
    onEvent: ({ event = 'message', data }) => found.push(JSON.stringify({ event, data, id })),
  });
  // That parser forgets an id after its event, so the ids are followed here, line by line.
  for (const line of new TextDecoder()
    .decode(bytes)
    .split(/\r\n?|\n/)
    .slice(0, -1)) {
    const field = /^id(?:$|: ?([^\0]*)$)/.exec(line);
    if (field) id = field[1] ?? '';
    // The comment keeps it from taking a second byte-order mark off.
    parser.feed(`:\n${line}\n`);
  }
  return found;
}

fuzz('any bytes give the events that eventsource-parser finds, however they are cut', {
  inputs: fc.tuple(events, cuts),
  runs: 100,
  outcomes: ['events', 'none'],
  async check([bytes, places]) {
    const expected = eventsIn(bytes);
    assert.deepEqual(await itemsOf('events', cut(bytes, places)), expected);
    return expected.length > 0 ? 'events' : 'none';
  },
});

/** What `JSON.parse` makes of each line that is not blank. The limit counts no line break. */
function valuesIn(bytes: Buffer, limit: number): string[] {
  return bytes
    .toString('latin1')
    .split(/\r?\n|\r$/)
    .flatMap((line, index) => {
      if (line.length > limit) return ['Decode'];
      const decoder = new TextDecoder('utf-8', { ignoreBOM: index > 0 });
      const text = decoder.decode(Buffer.from(line, 'latin1'));
      if (text.trim() === '') return [];
      try {
        return [JSON.stringify(JSON.parse(text))];
      } catch {
        return ['Decode'];
      }
    });
}

const limits = fc.integer({ min: 1, max: 24 });

fuzz('any bytes give the values of their lines, however they are cut', {
  inputs: fc.tuple(lines, cuts, fc.option(limits, { nil: undefined, freq: 2 })),
  runs: 100,
  outcomes: ['all read', 'some refused'],
  async check([bytes, places, limit]) {
    const expected = valuesIn(bytes, limit ?? Infinity);
    assert.deepEqual(await itemsOf('lines', cut(bytes, places), limit), expected);
    return expected.includes('Decode') ? 'some refused' : 'all read';
  },
});

/** An event without its id, which a line over the limit may have been the one to set. */
const contentOf = (item: string) => item.replace(/,"id":".*$/s, '');

fuzz('a limit refuses whole events, the same ones however the bytes are cut', {
  inputs: fc.tuple(events, cuts, limits),
  runs: 100,
  outcomes: ['all read', 'some refused'],
  async check([bytes, places, limit]) {
    const items = await itemsOf('events', cut(bytes, places), limit);
    assert.deepEqual(items, await itemsOf('events', [bytes], limit));

    // Each item is the next event, but for those that an Err has stood for.
    const remaining = eventsIn(bytes).map(contentOf);
    let refused = 0;
    for (const item of items) {
      if (item === 'Decode') refused++;
      else {
        const skipped = remaining.indexOf(contentOf(item));
        assert.ok(skipped >= 0 && skipped <= refused, `${item} is not the next event`);
        remaining.splice(0, skipped + 1);
        refused -= skipped;
      }
    }
    assert.ok(remaining.length <= refused, 'an event was dropped without an Err');
    return items.includes('Decode') ? 'some refused' : 'all read';
  },
});
