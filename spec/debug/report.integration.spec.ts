import { createHash } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { Result } from 'twotrack';
import { startRecording } from 'twotrack/debug';
import { repository } from '../support/run.js';

function reportOf(text: string) {
  const recorder = startRecording();
  Result.ok({ [text]: text }).trace(text);
  recorder.stop();
  const html = recorder.toHtml();
  const scripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script/gis)].map(([, body]) => body!);
  return { recorder, html, scripts };
}

test.each(['</script><b>bold</b>', '<!--<script>', "$& $' \u2028 \ud800 ☃"])(
  'the report holds %j as data',
  (text) => {
    const { recorder, scripts } = reportOf(text);
    expect(scripts).toHaveLength(2);
    expect(scripts[0]).not.toContain('<');
    expect(JSON.parse(scripts[0]!)).toEqual(recorder.toJSON());
  },
);

test('the report may run its own script, and load nothing', () => {
  const { html, scripts } = reportOf('plain');
  const hash = createHash('sha256').update(scripts[1]!).digest('base64');
  expect(html).toContain(
    `"default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:"`,
  );
});

test.each([false, true])('the built entry bundles for browsers (minified: %s)', async (minify) => {
  const { outputFiles, warnings } = await build({
    stdin: { contents: `export * from 'twotrack/debug';`, resolveDir: repository },
    tsconfigRaw: {},
    bundle: true,
    minify,
    platform: 'browser',
    format: 'esm',
    write: false,
  });
  expect(warnings).toEqual([]);
  expect(outputFiles[0]!.text).toContain('<!doctype html>');
});
