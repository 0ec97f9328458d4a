export function isJsonType(mediaType: string): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(mediaType);
}

export function isTextType(mediaType: string): boolean {
  return /^(text\/|application\/x-www-form-urlencoded|[^;]*[/+-](xml|yaml|ndjson|jsonl)\s*(;|$))/i.test(
    mediaType,
  );
}

/** Returns a media type in lower case, without its parameters. */
export function essenceOf(mediaType: string): string {
  return mediaType.replace(/;.*/s, '').trim().toLowerCase();
}

/** Whether a body of this type is a JSON text sequence (RFC 7464). */
export function isJsonSequenceType(mediaType: string): boolean {
  return essenceOf(mediaType).endsWith('json-seq');
}

/** Returns how a body of this type splits into items, or `undefined` if it is not a stream of items. */
export function itemsOfType(mediaType: string): 'events' | 'lines' | undefined {
  const essence = essenceOf(mediaType);
  if (essence === 'text/event-stream') return 'events';
  return /[/+-](ndjson|jsonl|json-?lines|json-seq)$/.test(essence) ? 'lines' : undefined;
}
