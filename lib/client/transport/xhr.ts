import type { Attempt } from '../attempt.js';
import type { Init } from './fetch-upload.js';
import type { Report } from './seam.js';

/** Whether there is an XMLHttpRequest, and it would go around nothing that the caller has asked of `fetch`. */
export function canUseXhr({ client, options, keepsRedirects }: Attempt): boolean {
  const { credentials, ...others } = { ...client.init, ...options.init };
  const needsFetch = credentials === 'omit' || Object.keys(others).length > 0 || keepsRedirects;
  return !client.fetch && !needsFetch && 'XMLHttpRequest' in globalThis;
}

/** Sends a body through XMLHttpRequest, the one way for a browser to see it go out. */
export function sendByXhr(
  url: string,
  { method, headers, signal, credentials }: Init,
  body: Blob,
  report: Report,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const xhr = new XMLHttpRequest();
    xhr.open(method, url);
    xhr.responseType = 'blob';
    xhr.withCredentials = credentials === 'include';
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
    // The signal is this attempt's own, so the listener goes with it.
    signal.onabort = () => {
      xhr.abort();
    };
    xhr.upload.onprogress = ({ loaded, total }) => {
      report({ loaded, total });
    };
    xhr.onloadend = () => {
      // Zero stands for every failure.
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
  // `fetch` gives a status up to 999 as it came, though the constructor refuses one over 599.
  return Object.defineProperties(response, {
    status: { value: status },
    url: { value: xhr.responseURL },
  });
}
