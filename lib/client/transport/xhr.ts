import type { Attempt } from '../attempt.js';
import type { ProgressReporter } from '../request/upload.js';
import type { FetchInit } from './fetch-init.js';

/** Whether XMLHttpRequest exists, and the call uses no option that only `fetch` supports. */
export function canUseXhr({ client, options, keepsRedirects }: Attempt): boolean {
  const { credentials, ...others } = { ...client.init, ...options.init };
  const needsFetch = credentials === 'omit' || Object.keys(others).length > 0 || keepsRedirects;
  return !client.fetch && !needsFetch && 'XMLHttpRequest' in globalThis;
}

/** Sends a body through XMLHttpRequest, the only browser API that reports upload progress. */
export function sendByXhr(
  url: string,
  { method, headers, signal, credentials }: FetchInit,
  body: Blob,
  report: ProgressReporter,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const xhr = new XMLHttpRequest();
    xhr.open(method, url);
    xhr.responseType = 'blob';
    xhr.withCredentials = credentials === 'include';
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
    // The signal belongs to this attempt alone, so the listener does not need to be removed.
    signal.onabort = () => {
      xhr.abort();
    };
    xhr.upload.onprogress = ({ loaded, total }) => {
      report({ loaded, total });
    };
    xhr.onloadend = () => {
      // The status is 0 after any network failure or abort.
      if (xhr.status < 200) reject(new Error('The upload failed'));
      else resolve(responseOf(xhr));
    };
    xhr.send(body);
  });
}

function responseOf(xhr: XMLHttpRequest): Response {
  const { status } = xhr;
  const lines = xhr.getAllResponseHeaders().matchAll(/(.+?): (.*)/g);
  // Cast: `responseType` asks for a Blob.
  const blob = xhr.response as Blob | null;
  const response = new Response(blob?.size ? blob : null, {
    status: Math.min(status, 599),
    headers: Array.from(lines, ([, name = '', value = '']): [string, string] => [name, value]),
  });
  // `fetch` returns any status up to 999, but the `Response` constructor throws above 599.
  return Object.defineProperties(response, {
    status: { value: status },
    url: { value: xhr.responseURL },
  });
}
