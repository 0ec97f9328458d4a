import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { entryPoints } from '../../scripts/entry-points.js';
import { serve } from '../client/fixtures.js';
import { reply, type Responder, type Seen } from '../client/loopback.js';
import { dist } from '../support/built.js';
import { visit } from './pages.js';

const imports = Object.fromEntries(
  entryPoints.map(({ specifier, output }) => [specifier, `/dist/${output}.js`]),
);

// The empty icon keeps the browser from asking for one.
const html = `<!doctype html>
<link rel="icon" href="data:,">
<script type="importmap">${JSON.stringify({ imports })}</script>`;

const sendBuiltFile: Responder = (response, { url }) =>
  readFile(path.join(dist, path.posix.relative('/dist', url))).then(
    (code) => response.writeHead(200, { 'content-type': 'text/javascript' }).end(code),
    () => response.writeHead(404).end(),
  );

/**
 * Opens `/app/index.html`, where `import('twotrack/…')` loads the built files, unbundled. Other
 * requests to its origin are `seen`, and answered by each responder in turn, then by the last.
 */
export async function openSite(...responders: Responder[]) {
  const seen: Seen[] = [];
  const { url } = await serve((response, request) => {
    if (request.url === '/app/index.html')
      return response.writeHead(200, { 'content-type': 'text/html' }).end(html);
    if (request.url.startsWith('/dist/')) return sendBuiltFile(response, request);
    const responder = responders[seen.length] ?? responders.at(-1) ?? reply(204);
    seen.push(request);
    return responder(response, request);
  });
  return { url, seen, page: await visit(`${url}/app/index.html`) };
}

/** The headers that let any page send any headers, and read the answer. */
export const cors = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
