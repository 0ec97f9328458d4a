/** Whether a value is an Error, also one from another realm (a frame, a test sandbox). */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}
