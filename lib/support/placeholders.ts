// The placeholders that the JSON of errors and the debugger's snapshots both write in place of a value.

export const CIRCULAR = '[Circular]';
export const TOO_DEEP = '[Too deep]';
export const UNREADABLE = '[Unreadable]';

export function bigintText(integer: bigint): string {
  return `${integer}n`;
}

/** Binary data is written as its class and length, since JSON takes some ten bytes for each one. */
export function binaryText(className: string, length: number): string {
  return `[${className}(${length})]`;
}
