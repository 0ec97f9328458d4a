interface ExpressResponse {
  getHeader(name: string): unknown;
  setHeader(name: string, value: unknown): unknown;
  removeHeader(name: string): void;
  json: (body: unknown) => unknown;
}

/**
 * Defers setting the content type until Express writes this body. Nest's Express adapter would replace
 * `application/problem+json` before that, and a filter that sends another body should not inherit it.
 */
export function deferContentType(response: object, body: unknown): void {
  if (!isExpress(response)) return;
  const type = response.getHeader('content-type');
  if (type === undefined) return;
  const { json } = response;
  response.removeHeader('content-type');
  response.json = (sent) => {
    if (sent === body) response.setHeader('content-type', type);
    return json.call(response, sent);
  };
}

function isExpress(response: object): response is ExpressResponse {
  return 'json' in response && 'headersSent' in response && response.headersSent === false;
}
