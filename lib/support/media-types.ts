export function isJsonType(mediaType: string): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(mediaType);
}

export function isTextType(mediaType: string): boolean {
  return /^(text\/|application\/x-www-form-urlencoded|[^;]*[/+-](xml|yaml|ndjson|jsonl)\s*(;|$))/i.test(
    mediaType,
  );
}
