import { Result } from '../../core/index.js';
import { DocumentError } from '../document-error.js';
import { placeInText } from './decode.js';
import { checkLimits, MAX_DEPTH, MAX_VALUES, TOO_DEEP } from './limits.js';
import { explainBroken, explainMisread } from './pasted.js';
import { importRedocly } from './redocly.js';
import type { ValueCounter } from './value-counter.js';

/** What the YAML parser adds to its errors. Lines and columns count from 0. */
interface YamlError extends Error {
  readonly reason?: string;
  readonly mark?: { readonly line: number; readonly column: number };
}

/** Parses JSON or YAML, whichever the text is, within the limits. */
export async function parse(
  text: string,
  file: string,
  counter: ValueCounter,
): Promise<Result<unknown, DocumentError>> {
  const counted = counter.add(text, file);
  if (counted.isErr) return counted;
  const json = /^\s*[{[/]/.test(text) ? parseJson(text) : undefined;
  // YAML may start with a brace too, but would misread the slips in a file that is meant as JSON.
  const data =
    json && (json.isOk || /\.json$/i.test(file))
      ? json.mapErr((message) => jsonError(message, text, file))
      : await parseYaml(text, file);
  return data
    .mapErr(
      (error) => (/Broken (JSON|YAML)/.test(error.message) && explainBroken(text, file)) || error,
    )
    .check((value) => checkLimits(value, file))
    .check((value) => {
      const misread = json?.isOk ? undefined : explainMisread(value, text, file);
      return misread ? Result.err(misread) : Result.ok();
    });
}

function parseJson(text: string): Result<unknown, string> {
  return Result.try((): unknown => JSON.parse(text), String);
}

function jsonError(message: string, text: string, file: string): DocumentError {
  const position = / at position (\d+)/.exec(message)?.[1];
  const offset = position === undefined ? findUnexpectedToken(text) : Number(position);
  const reason = message.replace(/^SyntaxError: |( in JSON)? at position .*|, (\.\.\.)?".*/gs, '');
  return new DocumentError(`Broken JSON: ${reason}.`, { place: placeInText(file, text, offset) });
}

/** V8 gives no position for an unexpected token, so this seeks the longest start without one. */
function findUnexpectedToken(text: string): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (parseJson(text.slice(0, middle)).error?.includes('Unexpected token')) high = middle - 1;
    else low = middle;
  }
  return low;
}

async function parseYaml(text: string, file: string): Promise<Result<unknown, DocumentError>> {
  // The parser's own limits are lower. Ours come first, with their messages, wherever they can.
  const limits = { maxDepth: MAX_DEPTH + 10, maxTotalMergeKeys: MAX_VALUES / 10 };
  return (await importRedocly(file)).mapTry(
    (redocly) => redocly.parseYaml(text, limits),
    (cause) => {
      // Cast: the parser throws nothing else.
      const { message, reason = message, mark } = cause as YamlError;
      const place = mark ? `${file}:${mark.line + 1}:${mark.column + 1}` : file;
      const problem = reason.includes('maxDepth')
        ? `The document ${TOO_DEEP}.`
        : `Broken YAML: ${reason}.`;
      return new DocumentError(problem, { place, cause });
    },
  );
}
