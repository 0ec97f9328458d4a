import { bundledPage } from '#page';
import type { Recording } from '../flow.js';
import { embed, RECORDING_ID } from './protocol.js';

/** Returns one HTML file that shows a recording and loads nothing else. */
export function reportHtml(recording: Recording): string {
  return pageHtml(recording);
}

/** Returns the live page, which receives its flows from the server. */
export function liveHtml(): string {
  return pageHtml(null);
}

function pageHtml(recording: Recording | null): string {
  const { script, scriptHash, style } = bundledPage();
  const policy = [
    "default-src 'none'",
    `script-src '${scriptHash}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    ...(recording ? [] : ["connect-src 'self'"]),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>twotrack flows</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<script type="application/json" id="${RECORDING_ID}">${embed(recording)}</script>
<script type="module">${script}</script>
</head>
<body><noscript>This page needs JavaScript.</noscript></body>
</html>
`;
}
