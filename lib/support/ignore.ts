/** Does nothing: marks a rejection as handled, or stands in for a callback. */
export function ignore(): void {
  // Nothing to do.
}
