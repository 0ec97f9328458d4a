import { EventEmitter } from 'node:events';
import type { Dispatcher } from 'undici';

/** Names and values in turn, as they arrived. An interceptor may group the values of one name. */
export type RawHeaders = readonly (Buffer | string | Buffer[])[];

interface HeaderHandler {
  onHeaders?: (status: number, headers: RawHeaders, ...rest: unknown[]) => unknown;
}

export type Sender = Pick<Dispatcher, 'request' | 'dispatch'>;

/**
 * Calls `sender.request`, and passes the bytes of the response's headers to `onRawHeaders`.
 * `request` alone loses them, because undici 6 and early versions of 7 decode them as UTF-8.
 */
export function requestWithRawHeaders(
  sender: Sender,
  options: Dispatcher.RequestOptions,
  onRawHeaders: (headers: RawHeaders) => void,
): Promise<Dispatcher.ResponseData> {
  if (!inheritsRequest(sender)) return sender.request(options);
  const observer: Sender = {
    // The method uses nothing of its receiver but `dispatch`.
    request: sender.request,
    dispatch(dispatchOptions, handler) {
      // Cast: undici's types describe the headers of one version only.
      const observed = handler as HeaderHandler;
      const { onHeaders } = observed;
      if (onHeaders) {
        observed.onHeaders = (status, headers, ...rest) => {
          onRawHeaders(headers);
          return onHeaders.call(handler, status, headers, ...rest);
        };
      }
      return sender.dispatch(dispatchOptions, handler);
    },
  };
  return observer.request(options);
}

/** Whether `request` is that of undici's base class, rather than a user's own method. */
function inheritsRequest(owner: object | null): boolean {
  if (!owner) return false;
  const parent = Reflect.getPrototypeOf(owner);
  if (!Object.hasOwn(owner, 'request')) return inheritsRequest(parent);
  return parent === EventEmitter.prototype && Object.hasOwn(owner, 'dispatch');
}

/** Returns the values of a header with one character for each byte, as `fetch` does. */
export function rawValues(headers: RawHeaders, name: string): string[] {
  return headers
    .filter((_, index) => index % 2 === 1 && String(headers[index - 1]).toLowerCase() === name)
    .flat()
    .map((value) => (typeof value === 'string' ? value : value.toString('latin1')));
}
