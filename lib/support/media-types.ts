export function isJsonType(mediaType: string): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(mediaType);
}

export function isTextType(mediaType: string): boolean {
  return /^(text\/|application\/x-www-form-urlencoded|[^;]*[/+-](xml|yaml|ndjson|jsonl)\s*(;|$))/i.test(
    mediaType,
  );
}

/** Without its parameters, in lower case. */
export function essenceOf(mediaType: string): string {
  return mediaType.replace(/;.*/s, '').trim().toLowerCase();
}

/** How a body of this type is read item by item, if it is a stream of items. */
export function itemsOfType(mediaType: string): 'events' | 'lines' | undefined {
  const essence = essenceOf(mediaType);
  if (essence === 'text/event-stream') return 'events';
  return /[/+-](ndjson|jsonl|json-?lines)$/.test(essence) ? 'lines' : undefined;
}
